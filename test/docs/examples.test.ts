// The examples in Python are among the system tests.
import { test } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { expectAsShown, pagesWith } from '../support/manual.ts';

const service = sharedService();

test.concurrent.each(pagesWith('sh', 'js'))('the $language examples of $page print what it shows', (page) =>
  expectAsShown(page, service),
);
