// The part of the API that the first picture needs.
export { addNoise, rasterise, reconstruct, simulate, waveField } from 'bornscope';
