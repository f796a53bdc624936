// An esbuild plugin that keeps the report small. Observable Plot lists every map projection, colour scheme, scale and
// curve of D3 by name, so a bundler cannot tell that the report does without most. Here Plot finds those undefined.

const UNUSED = [
  /^geo(?!Transform)/,
  /^curve(Basis|Bump|Bundle|Cardinal|CatmullRom|Natural)/,
  /^interpolate(Hcl|Hsl|Lab)$/,
  /^scale(Diverging|Quantile|Symlog|Threshold)/,
  /^axis/,
];

/** Loaded late, since D3 takes a while and most runs of the tests build no page. */
async function unusedNames() {
  const [d3, schemes] = await Promise.all([import('d3'), import('d3-scale-chromatic')]);
  return Object.keys(d3).filter((name) => name in schemes || UNUSED.some((pattern) => pattern.test(name)));
}

export const leanPlot = {
  name: 'lean-plot',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^d3$/, namespace: 'file' }, ({ resolveDir }) => ({
      path: 'd3',
      namespace: 'lean',
      pluginData: resolveDir,
    }));
    onLoad({ filter: /./, namespace: 'lean' }, async ({ pluginData: resolveDir }) => ({
      contents: `export * from 'd3';\nexport let ${(await unusedNames()).join(', ')};`,
      resolveDir,
    }));
  },
};
