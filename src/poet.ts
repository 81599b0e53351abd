#!/usr/bin/env node
import { main } from '@crawlee-poet/cli';

await main();
