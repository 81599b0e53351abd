import { Command } from 'commander';

export const fixtureCommand: Command = new Command('fixture');
