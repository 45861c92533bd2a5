import { createElement, lazy, memo, Suspense, type ComponentType } from 'react';

const painted = () =>
  typeof window === 'undefined'
    ? Promise.resolve()
    : new Promise<void>((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** const OrderForm = afterPaint(() => import('./order-form.js')); */
export function afterPaint<Props extends object>(load: () => Promise<{ default: ComponentType<Props> }>) {
  const Loaded = lazy(() => painted().then(load)) as ComponentType<Props>;
  return memo((props: Props) => <Suspense>{createElement(Loaded, props)}</Suspense>);
}

export { painted };
