import { Command } from 'commander';

export const rulesCommand: Command = new Command('rules');
