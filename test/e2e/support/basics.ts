import { type Page, expect } from '@playwright/test';

// The few steps that the scripts share with the tests, and so have types.

export const nameField = (page: Page) => page.getByRole('textbox', { name: 'Scenario name' });
export const saveState = (page: Page) => page.getByRole('status', { name: 'Save state' });
export const result = (page: Page) => page.getByRole('status', { name: 'Result' });
export const library = (page: Page) => page.getByRole('navigation', { name: 'Library' });
/** The failed ones too, which are folded away at the end. */
export const runs = (page: Page) =>
  page.getByRole('toolbar', { name: 'Runs' }).getByRole('button', { includeHidden: true });

export async function solvePaperExample(page: Page): Promise<void> {
  await page.getByRole('button', { name: /The paper’s ten/ }).click();
  await expect(result(page)).toContainText('Cost 700');
}

export async function rename(page: Page, name: string): Promise<void> {
  await nameField(page).fill(name);
  await page.keyboard.press('Enter');
}

export async function createNamed(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: 'New scenario', exact: true }).click();
  await expect(nameField(page)).toHaveValue('New scenario');
  await rename(page, name);
  await expect(library(page)).toContainText(name);
  await expect(saveState(page)).toHaveText('Saved');
}
