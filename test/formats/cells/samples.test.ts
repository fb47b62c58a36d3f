import { describe } from 'vitest';
import cases from '../../files/cells.json' with { type: 'json' };
import { sharedService } from '../../http/shared-service.ts';
import { testSamples } from '../../support/sample-files.ts';

const service = sharedService();

describe('samples', () => testSamples(service, cases));
