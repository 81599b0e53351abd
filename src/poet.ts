#!/usr/bin/env node
import './schemes.ts';
import { main } from '@crawlee-poet/cli';

await main();
