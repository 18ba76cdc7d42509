'use client';

export { defineFiberElement, type FiberElementSpec, type FiberViewProps } from './define-fiber-element.ts';
