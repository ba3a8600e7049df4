/** How the sums of neighbours add up. */
export interface Measure<Sum> {
  readonly zero: Sum;
  add(left: Sum, right: Sum): Sum;
}

/** An item, its index, and the sum of those before it. */
export interface Found<Item, Sum> {
  readonly item: Item;
  readonly index: number;
  readonly before: Sum;
}

/** Whether items with this sum, after those with the sum `before`, may include one that is looked for. */
export type Test<Sum> = (sum: Sum, before: Sum) => boolean;

/** A leaf has no children, and its item is its sum. The heights of two children differ by one at most. */
interface Node<Sum> {
  readonly sum: Sum;
  readonly count: number;
  readonly height: number;
  readonly left: Node<Sum> | undefined;
  readonly right: Node<Sum> | undefined;
}

/** A list that never changes, in which searching and splicing take logarithmic time. */
export class Tree<Item extends Sum, Sum> {
  constructor(
    private readonly measure: Measure<Sum>,
    private readonly root?: Node<Sum>,
  ) {}

  get count(): number {
    return this.root?.count ?? 0;
  }

  get sum(): Sum {
    return this.root?.sum ?? this.measure.zero;
  }

  at(index: number): Found<Item, Sum> | undefined {
    return this.first(() => true, index);
  }

  /** The first item that passes the test, from an index on. */
  first(test: Test<Sum>, from = 0): Found<Item, Sum> | undefined {
    const visit = (node: Node<Sum> | undefined, index: number, before: Sum): Found<Item, Sum> | undefined => {
      if (!node || index + node.count <= from || !test(node.sum, before)) return undefined;
      const { left, right, sum } = node;
      if (!left) return { item: sum as Item, index, before };
      return (
        visit(left, index, before) ?? visit(right, index + left.count, this.measure.add(before, left.sum))
      );
    };
    return visit(this.root, 0, this.measure.zero);
  }

  /** The last item that passes the test, before an index. */
  last(test: Test<Sum>, to: number): Found<Item, Sum> | undefined {
    const visit = (node: Node<Sum> | undefined, index: number, before: Sum): Found<Item, Sum> | undefined => {
      if (!node || index >= to || !test(node.sum, before)) return undefined;
      const { left, right, sum } = node;
      if (!left) return { item: sum as Item, index, before };
      return (
        visit(right, index + left.count, this.measure.add(before, left.sum)) ?? visit(left, index, before)
      );
    };
    return visit(this.root, 0, this.measure.zero);
  }

  /** The items between two indexes. */
  slice(from: number, to: number): Item[] {
    const items: Item[] = [];
    const visit = (node: Node<Sum> | undefined, index: number): void => {
      if (!node || index >= to || index + node.count <= from) return;
      if (!node.left) items.push(node.sum as Item);
      visit(node.left, index);
      visit(node.right, index + (node.left?.count ?? 0));
    };
    visit(this.root, 0);
    return items;
  }

  /** The list with these items in place of those between two indexes. */
  splice(from: number, to: number, items: readonly Item[]): Tree<Item, Sum> {
    return new Tree(this.measure, this.replace(this.root, from, to, this.build(items, 0, items.length)));
  }

  private replace(
    node: Node<Sum> | undefined,
    from: number,
    to: number,
    part?: Node<Sum>,
  ): Node<Sum> | undefined {
    if (!node || (from <= 0 && to >= node.count)) return part;
    if (to <= 0) return this.join(part, node);
    if (from >= node.count) return this.join(node, part);
    const { count } = node.left as Node<Sum>;
    const isLeft = from < count;
    return this.join(
      this.replace(node.left, from, to, isLeft ? part : undefined),
      this.replace(node.right, from - count, to - count, isLeft ? undefined : part),
    );
  }

  private build(items: readonly Item[], from: number, to: number): Node<Sum> | undefined {
    if (from === to) return undefined;
    if (from + 1 === to) return { sum: items[from], count: 1, height: 0, left: undefined, right: undefined };
    const middle = (from + to) >>> 1;
    return this.join(this.build(items, from, middle), this.build(items, middle, to));
  }

  private join(left: Node<Sum> | undefined, right: Node<Sum> | undefined): Node<Sum> | undefined {
    if (!left || !right) return left ?? right;
    if (left.height > right.height + 1) return this.balance(left.left, this.join(left.right, right));
    if (right.height > left.height + 1) return this.balance(this.join(left, right.left), right.right);
    return this.pair(left, right);
  }

  /** Pairs two nodes whose heights differ by two at most, by the rotations of an AVL tree. */
  private balance(first: Node<Sum> | undefined, second: Node<Sum> | undefined): Node<Sum> {
    const [left, right] = [first, second] as Node<Sum>[];
    if (left.height > right.height + 1) {
      const [outer, inner] = childrenOf(left);
      if (outer.height >= inner.height) return this.pair(outer, this.pair(inner, right));
      const [near, far] = childrenOf(inner);
      return this.pair(this.pair(outer, near), this.pair(far, right));
    }
    if (right.height > left.height + 1) {
      const [inner, outer] = childrenOf(right);
      if (outer.height >= inner.height) return this.pair(this.pair(left, inner), outer);
      const [far, near] = childrenOf(inner);
      return this.pair(this.pair(left, far), this.pair(near, outer));
    }
    return this.pair(left, right);
  }

  private pair(left: Node<Sum>, right: Node<Sum>): Node<Sum> {
    const sum = this.measure.add(left.sum, right.sum);
    return {
      sum,
      count: left.count + right.count,
      height: Math.max(left.height, right.height) + 1,
      left,
      right,
    };
  }
}

function childrenOf<Sum>({ left, right }: Node<Sum>): Node<Sum>[] {
  return [left, right] as Node<Sum>[];
}
