/** Maps items in order, with at most `width` of them in progress. The first failure stops the rest. */
export async function mapConcurrent<Item, Result>(
  items: readonly Item[],
  width: number,
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;

  async function consume(): Promise<void> {
    try {
      while (next < items.length) {
        const index = next++;
        results[index] = await work(items[index]!, index);
      }
    } catch (error) {
      next = items.length;
      throw error;
    }
  }

  await Promise.all(Array.from({ length: Math.min(width, items.length) }, consume));
  return results;
}
