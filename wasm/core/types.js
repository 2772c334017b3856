// The values that the API takes and returns: plain objects and typed arrays that JavaScript owns.

/** @typedef {[number, number]} Point */

/** @typedef {number | [number, number]} Value A real number, or [re, im]. */

/** @typedef {{ center: Point, radius: number }} Region A disc. */

/**
 * Entry (row, column) is at `row * columns + column`.
 * @typedef {{ rows: number, columns: number, values: Float64Array }} RealMatrix
 */

/**
 * Entry (row, column) is at `row * columns + column`.
 * @typedef {{ rows: number, columns: number, re: Float64Array, im: Float64Array }} ComplexMatrix
 */

/** @typedef {{ type: 'disc' | 'bump', center: Point, radius: number, value: Value }} RoundShape */

/**
 * @typedef {object} EllipseShape
 * @property {'ellipse'} type
 * @property {Point} center
 * @property {[number, number]} radii Along x and y, before the rotation.
 * @property {number} [rotation] In degrees, anticlockwise.
 * @property {Value} value
 */

/** @typedef {{ type: 'polygon', points: Point[], value: Value }} PolygonShape */

/**
 * @typedef {object} ImageShape A rectangle of constant pixels.
 * @property {'image'} type
 * @property {Point} center
 * @property {[number, number]} size Width and height, before the rotation.
 * @property {number} [rotation] In degrees, anticlockwise.
 * @property {Value[][]} pixels Rows, the top one first.
 * @property {Value} [value] Multiplies every pixel; 1 by default.
 */

/**
 * @typedef {object} FormulaShape A real expression in x, y, r and phi, cut off outside a disc.
 * @property {'formula'} type
 * @property {string} expression
 * @property {Point} [center] The origin by default.
 * @property {number} [radius] 1 by default.
 * @property {Value} [value] Multiplies the expression; 1 by default.
 */

/**
 * @typedef {(RoundShape | EllipseShape | PolygonShape | ImageShape | FormulaShape)
 *   & { name?: string }} Shape
 */

/**
 * @typedef {object} Scene A contrast q: the sum of its shapes.
 * @property {1} [version]
 * @property {string} [name]
 * @property {string} [description]
 * @property {Shape[]} shapes
 */

/**
 * A function at the pixel centres `x` and `y`, both ascending, of the region's bounding square.
 * Rows run along y, so the first row is the bottom of the picture.
 * @typedef {ComplexMatrix & { x: Float64Array, y: Float64Array, region: Region }} Image
 */

/**
 * @typedef {object} FieldGeometry
 * @property {number} kappa
 * @property {Uint8Array} [measured] 1 where an entry exists, 0 where it is missing (and zero).
 * @property {number} [sourceDistance] Point sources at this distance, in place of plane waves.
 * @property {number} [receiverDistance] Receivers at this distance, in place of the far field.
 * @property {Float64Array} [incidenceAngles] In radians, one for each column, if not even ones.
 * @property {Float64Array} [observationAngles] The same for the rows.
 * @property {Point[]} [sourcePositions] In place of angles and distance. Each emits (i/4) H₀.
 * @property {Point[]} [receiverPositions] The same; the values are then the raw scattered field.
 * @property {{ x: Float64Array, distance: number }} [detector] The rows are the pixels of a line
 *   detector, and the values the scattered over the incident field.
 */

/**
 * Data at one wave number: [observation, incidence], by default at the angles 2πl/rows and 2πl/columns.
 * @typedef {ComplexMatrix & FieldGeometry} FarField
 */

/**
 * @typedef {object} Remedy
 * @property {string} label A few plain words, fit for a button.
 * @property {Record<string, any>} options To be put in place of the options of these names. Null
 *   leaves one out.
 */

/**
 * What a warning says, and what the `details` of an error with a remedy say.
 * @typedef {object} Advice
 * @property {string} finding In plain words.
 * @property {Remedy[]} remedies Alternatives; there may be none.
 * @property {string} [option] The option that is concerned.
 */

/** @typedef {Advice & { code: string, numbers: Record<string, number> }} WarningDetail */

/**
 * @typedef {object} Warned
 * @property {string[]} warnings Doubts about the result, each with its cause and remedies.
 * @property {string[]} warningCodes A stable name for each warning, in the same order.
 * @property {WarningDetail[]} warningDetails The same warnings as data.
 */

/**
 * @typedef {object} Measurement
 * @property {FarField[]} fields One for each wave number, ascending.
 * @property {Record<string, unknown>} [provenance] How it was made, as JSON; files keep it.
 * @property {string} [lengthUnit] Such as 'm'; absent where lengths have no unit.
 * @property {Region} [roi] The default region of interest, where the source implies one.
 * @property {{ speed?: number, index?: number }} [background] Its speed of waves in m/s, and its
 *   refractive index.
 * @property {boolean} [scaleIsUnknown] The values are off by a factor, which `reconstruct` finds.
 */

/**
 * @typedef {object} Progress
 * @property {string} stage What is being done, in words for the user.
 * @property {number} fraction How much of that stage is done, from 0 to 1.
 * @property {any} [report] An intermediate result, from methods that have one.
 */

/**
 * @typedef {object} Control Options that every long call takes.
 * @property {(progress: Progress) => void} [onProgress]
 * @property {AbortSignal} [signal] Aborting rejects the call with the signal's reason.
 */

export {};
