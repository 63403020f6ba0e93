// A binary heap in a plain array, with the earliest node at index 0.

export interface Timed {
  time: number;
  /** The lower wins a tie. */
  rank: number;
}

const isBefore = (a: Timed, b: Timed): boolean => (a.time - b.time || a.rank - b.rank) < 0;

/** Puts `node` into the free `place`, or as far above it as it belongs. */
export function insert<Node extends Timed>(heap: Node[], node: Node, place = heap.length): void {
  while (place > 0) {
    const parent = (place - 1) >> 1;
    if (!isBefore(node, heap[parent])) break;
    heap[place] = heap[parent];
    place = parent;
  }
  heap[place] = node;
}

/** The heap must not be empty. */
export function takeFirst<Node extends Timed>(heap: Node[]): Node {
  const first = heap[0];
  const last = heap.pop() as Node;
  // The gap sinks to the bottom, where `last` most likely belongs, at one comparison a level.
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
    heap[place] = heap[child];
    place = child;
  }
  if (heap.length) insert(heap, last, place);
  return first;
}
