import { defineKind, imageLoader, INVALID } from '@scenewright/core';

const options = {
  about: 'A name such as "aws:s3", "k8s:pod", "tech:redis" or "ui:user", or the URL of an image.',
};

/** Expansion replaces a name with its image's URL, which the player then loads ahead of its scene. */
export const iconProp = /* @__PURE__ */ defineKind<string, string, typeof options>(
  {
    kind: 'icon',
    expected: 'the name of an icon, such as "aws:s3", or a URL',
    loader: imageLoader,
    parse: (value) => (typeof value === 'string' && value.trim() !== '' ? value : INVALID),
  },
  options,
);
