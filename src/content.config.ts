// The project's own portal. This file is not part of the package.
import { defineCollection } from 'astro:content';
import { docmoorLoader, docmoorSchema } from '../integration/astro/loader.ts';

export const collections = { docs: defineCollection({ loader: docmoorLoader(), schema: docmoorSchema() }) };
