/**
 * The settled magnitude of E_z over the region, without the absorber, scaled so that free space
 * reads |H₀(kr)|. It is `size` × `size` pixels that tile the region; row 0 is at the lowest y.
 */
export interface FieldMap {
  size: number;
  sizeM: number;
  values: Float32Array;
}
