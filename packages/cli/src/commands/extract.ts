import { Command } from 'commander';

export const extractCommand: Command = new Command('extract');
