declare module 'pdfkit/standard-fonts/*' {
  const metrics: { readonly name: string };
  export default metrics;
}
