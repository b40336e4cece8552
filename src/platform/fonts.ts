/** One face of a family. The weight is in CSS's terms: a number, or a range such as `'100 900'`. */
export interface FontFaceStyle {
  readonly weight: number | string;
  readonly style: 'normal' | 'italic';
}

/** What a host knows about fonts. */
export interface FontHost {
  /** The system font, as a CSS list of families. */
  systemFamilies(): string;
  /** What a generic CSS family such as `serif` stands for, as a CSS list of families. */
  genericFamilies(name: string): string;
  /** The families that are present without loading, as far as the host can tell. */
  installed(): ReadonlyMap<string, readonly FontFaceStyle[]>;
  /** The path of a face's file, if the family is one that the host brings along. */
  fileOf?(family: string, weight: number, italic: boolean): string | undefined;
  /** Makes a font file usable in Canvas 2D under the name `family`. */
  load(bytes: Uint8Array, family: string, face: FontFaceStyle): Promise<void>;
}
