/** The bundler gives the contents of a text file. */
declare module "*.txt" {
  const contents: string;
  export default contents;
}
