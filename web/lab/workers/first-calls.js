// The part of the API that the first picture needs.
export { addNoise, loadEngine, rasterise, reconstruct, simulate, waveField } from 'bornscope';
