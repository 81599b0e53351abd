import { getItem, HttpResponse, JobPosting } from 'crawlee-poet';
import { expect, test } from 'vitest';

const ld = (json: object) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'JobPosting', ...json })}</script>`;
const read = (body: string) => getItem(JobPosting, new HttpResponse({ url: 'https://jobs.example/7', body }));

test('a posting in JSON-LD', async () => {
  const job = await read(
    ld({
      title: 'Baker',
      identifier: { name: 'Crust', value: 7 },
      datePosted: '2026-03-01',
      validThrough: '2026-04-01T12:00:00Z',
      description: '&lt;p onclick="x()"&gt;Early &amp;amp; warm.&lt;/p&gt;',
      employmentType: ['FULL_TIME', 'TEMPORARY'],
      hiringOrganization: { name: 'Crust' },
      jobLocationType: 'TELECOMMUTE',
      jobLocation: [{ address: { addressLocality: 'Leeds', addressCountry: { name: 'GB' } } }, { address: 'York' }],
      baseSalary: { currency: 'GBP', value: { minValue: 12, maxValue: '14.5', unitText: 'HOUR' } },
      qualifications: '<ul><li>Sourdough</li><li>Rye</li></ul>',
      experienceRequirements: { monthsOfExperience: 6 },
    }),
  );
  expect(job.toJSON()).toMatchObject({
    jobTitle: 'Baker',
    jobPostingId: '7',
    datePublishedRaw: '2026-03-01',
    datePublished: expect.stringMatching(/^2026-03-01/),
    validThrough: '2026-04-01T12:00:00Z',
    description: 'Early & warm.',
    descriptionHtml: expect.stringContaining('<p>Early &amp; warm.</p>'),
    employmentType: 'Full-time, Temporary',
    hiringOrganization: { name: 'Crust' },
    remoteStatus: 'Remote',
    jobLocation: { raw: 'Leeds, GB; York' },
    baseSalary: { valueMin: '12.00', valueMax: '14.50', rateType: 'hourly', currency: 'GBP' },
    requirements: ['Sourdough', 'Rye', '6 months of experience'],
    metadata: { probability: 0.95 },
  });
  expect(job.metadata?.validationMessages).toBeNull();
});

test('a posting in microdata, with its salary as text', async () => {
  const job = await read(`<div itemscope itemtype="https://schema.org/JobPosting"><h1 itemprop="title">Baker</h1>
    <p itemprop="baseSalary">£28k - £31,500</p><div itemprop="description"><p>One.</p><p>Two.</p></div></div>`);
  expect(job).toMatchObject({
    description: 'One.\n\nTwo.',
    baseSalary: { raw: '£28k - £31,500', valueMin: '28000.00', valueMax: '31500.00', currency: 'GBP' },
  });
});

test('of several postings, only the one in the heading counts', async () => {
  const several = ld({ title: 'Cook' }) + ld({ title: 'Baker' });
  expect(await read(`${several}<h1>Baker</h1>`)).toMatchObject({ jobTitle: 'Baker', metadata: { probability: 0.95 } });
  expect((await read(`${several}<h1>Open positions</h1>`)).getProbability()).toBeLessThan(0.1);
  expect(await read('<h1>Baker</h1>')).toMatchObject({ jobTitle: null, metadata: { probability: 0 } });
});
