import type { ComponentType } from 'react';
import type { Plugin } from 'vue';

// What passes between the frame, the host that mounts an example, and the file that sets up the example's library.

export type OnSave = (values: unknown) => void;

/** What the frame gives an example. */
export interface Page {
  readonly root: HTMLElement;
  /** What was in the root before any script ran. */
  readonly markup: string;
  /** Gives the function that shows a value under this name, in the bar or in another element. */
  readonly readout: (name: string, parent?: HTMLElement) => (value: unknown) => void;
  readonly onSave: OnSave;
}

export type ReactForm = ComponentType<{ onSave: OnSave; onCancel?: () => void }>;

/** What a file in `libraries/` may export. */
export interface Library {
  /** It is a design system, so the frame leaves the example's look alone. */
  readonly hasOwnStyles?: boolean;
  /** Starts a library that works on the page's markup. */
  readonly start?: (page: Page) => void;
  readonly wrap?: (Form: ReactForm) => ReactForm;
  readonly plugin?: Plugin;
}

/** The example's first export that is a function or a class. */
export function componentIn<Component>(exports: Record<string, Component>): Component {
  const component = Object.values(exports).find((value) => typeof value === 'function');
  if (!component) throw new Error('The example exports no component.');
  return component;
}
