import { choice, code, codes, flag, quantity, type Stated, type TrainFields } from './field';

const mayBeEmpty = { mayBeEmpty: true };

// The ranges are wide: they only catch a figure given in the wrong unit.
// prettier-ignore
export const EUROPEAN_TRAIN_FIELDS = {
  name: { type: 'text', title: 'Name', description: 'What to call it in the record of a check.' },
  kind: choice('Kind', 'TrainKind', ['PASSENGER', 'FREIGHT', 'WORKS'], 'What it carries.'),
  maximumSpeed: quantity('Maximum speed', 'km/h', [1, 600], 'Its own speed limit.', 'integer'),
  length: quantity('Length', 'm', [1, 10_000], 'From end to end.'),

  trackGauges: codes('Track gauges', 'nominal-track-gauges', 'The gauges, in mm, that its wheelsets run on.', { numeric: true }),
  gaugingProfiles: codes('Gauging profiles', 'gaugings', 'Every reference profile that encloses it.'),
  loadCategory: code('Load category', 'load-capability-line-categories', 'Its EN 15528 category.'),
  axleLoad: quantity('Axle load', 't', [0.1, 60], 'On its heaviest axle.'),
  massPerMetre: quantity('Mass per metre', 't/m', [0.1, 30], 'Of its densest vehicle.'),
  wheelDiameter: quantity('Wheel diameter', 'mm', [100, 3000], 'Of its smallest wheel, when worn.', 'integer'),
  minimumCurveRadius: quantity('Tightest curve', 'm', [10, 10_000], 'The smallest horizontal radius that it can take.'),
  minimumCrestRadius: quantity('Tightest crest', 'm', [10, 50_000], 'The smallest convex vertical radius that it can take.'),
  minimumHollowRadius: quantity('Tightest hollow', 'm', [10, 50_000], 'The smallest concave vertical radius that it can take.'),
  cantDeficiency: quantity('Cant deficiency', 'mm', [10, 400], 'The most that it is approved for.', 'integer'),
  railInclinations: codes('Rail inclinations', 'rail-inclinations', 'Those that it is approved for.'),
  axleBearingMonitoring: choice('Axle bearing monitoring', 'AxleBearingMonitoring', ['ON_BOARD', 'TRACKSIDE', 'NONE'], 'How a hot axle box is noticed. TRACKSIDE: by detectors that comply with the TSI.'),
  temperatureRange: code('Temperature range', 'temperature-ranges', 'The range that it is designed for.'),
  severeWeatherDesign: flag('Built for severe weather', 'Whether it is designed for severe snow, ice and hail.'),
  fireCategory: code('Fire category', 'rolling-stock-fire', 'Its fire safety category for tunnels.'),
  platformHeights: codes('Platform heights', 'platform-heights', 'The heights, in mm, at which passengers can board.'),

  brakedWeightPercentage: quantity('Braked weight', '%', [0, 400], 'Braked weight over total weight.'),
  brakingDistance: quantity('Braking distance', 'm', [10, 20_000], 'To a stop from its maximum speed.'),
  maximumDeceleration: quantity('Maximum deceleration', 'm/s²', [0.1, 10], 'With every brake applied.'),
  maximumGradient: quantity('Steepest gradient', 'mm/m', [0, 500], 'The steepest on which it can start, brake and stand.'),
  magneticBrakes: flag('Magnetic track brakes', 'Whether it has them.'),
  eddyCurrentBrakes: flag('Eddy current track brakes', 'Whether it has them.'),

  selfPowered: flag('Self-powered', 'Whether it can move without a contact line. Left out beside `energySupplySystems`, it is false.'),
  energySupplySystems: codes('Energy supply systems', 'energy-supply-systems', 'The voltages that it can draw.', mayBeEmpty),
  regenerativeBraking: flag('Regenerative braking', 'Whether it feeds braking energy back into the line.'),
  currents: {
    type: 'object', list: true, typeName: 'TrainCurrent', title: 'Currents',
    description: 'What it draws under each supply system.',
    members: {
      system: { ...code('System', 'energy-supply-systems', 'The supply system.'), required: true },
      maximum: quantity('Maximum', 'A', [1, 20_000], 'For the whole train.'),
      standstill: quantity('At standstill', 'A', [1, 5000], 'For one pantograph.'),
    },
  },
  currentLimitation: flag('Current limitation', 'Whether it can limit the current or power that it draws.'),
  pantographHeads: codes('Pantograph heads', ['compliant-pantograph-heads', 'other-pantograph-heads'], 'The heads that it carries. A code that both lists hold means the TSI head.'),
  contactStripMaterials: codes('Contact strip materials', 'contact-strip-materials', 'The strips that it carries.'),
  contactStripMetallicContent: quantity('Metal in contact strips', '%', [0, 100], 'By weight, for impregnated carbon.'),
  pantographMinimumHeight: quantity('Pantograph, lowest', 'm', [2, 10], 'The bottom of its working range, above the rail.'),
  pantographMaximumHeight: quantity('Pantograph, highest', 'm', [2, 10], 'The top of its working range, above the rail.'),
  contactForces: { ...quantity('Contact forces', 'N', [10, 500], 'The static forces that its pantographs can be set to.'), list: true },
  raisedPantographs: quantity('Raised pantographs', '', [1, 20], 'How many it runs with.', 'integer'),
  pantographSpacing: quantity('Pantograph spacing', 'm', [1, 2000], 'The least distance between two raised ones.'),
  automaticDroppingDevice: flag('Automatic dropping device', 'Whether a damaged pantograph lowers itself.'),
  separationControl: choice('Separation sections', 'SeparationControl', ['AUTOMATIC', 'MANUAL'], 'Who opens the breaker and lowers the pantograph at a phase or system separation.'),

  etcsLevels: codes('ETCS levels', 'etcs-levels', 'Every level that it can run in. Left out beside `protectionLegacySystems`, it has none.', mayBeEmpty),
  protectionLegacySystems: codes('Class B protection', 'train-protection-legacy-systems', 'Its national protection systems. Left out beside `etcsLevels`, it has none.', mayBeEmpty),
  trainProtectionWorking: flag('Protection in working order', 'False where the on-board protection has failed or is switched off.'),
  etcsBaseline: code('ETCS baseline', 'etcs-baselines', 'Of its on-board unit.'),
  etcsSystemCompatibilities: codes('ETCS compatibility types', 'etcs-system-compatibilities', 'The ESC types that it has demonstrated.', mayBeEmpty),
  etcsInfills: codes('ETCS infill', 'etcs-infills', 'The kinds of infill that it can receive.', mayBeEmpty),
  trainIntegrityConfirmation: flag('Integrity confirmation', 'Whether its equipment confirms that the train is complete.'),
  gsmR: flag('GSM-R', 'Whether it has a GSM-R radio. Left out beside `legacyRadioSystems`, it has none.'),
  legacyRadioSystems: codes('Class B radio', 'legacy-radio-systems', 'Its national radio systems. Left out beside `gsmR`, it has none.', mayBeEmpty),
  voiceRadioCompatibilities: codes('Voice radio compatibility types', 'radio-system-compatibilities-voice', 'The RSC voice types that it has demonstrated.', mayBeEmpty),
  dataRadioCompatibilities: codes('Data radio compatibility types', 'radio-system-compatibilities-data', 'The RSC data types that it has demonstrated.', mayBeEmpty),

  trainDetectionSystems: codes('Train detection', 'train-detection', 'The kinds of detection that it is approved for.'),
  minimumAxleLoad: quantity('Lightest axle', 't', [0.1, 60], 'When empty.'),
  minimumAxleSpacing: quantity('Closest axles', 'mm', [100, 50_000], 'The least distance between two consecutive axles.', 'integer'),
  maximumAxleSpacing: quantity('Farthest axles', 'mm', [100, 100_000], 'The greatest distance between two consecutive axles.', 'integer'),
  outerAxleDistance: quantity('First to last axle', 'mm', [500, 10_000_000], 'The distance between its outermost axles.', 'integer'),
  overhang: quantity('Overhang', 'mm', [100, 20_000], 'From either end to the nearest axle, whichever is greater.', 'integer'),
  rimWidth: quantity('Rim width', 'mm', [50, 300], 'Of its narrowest wheel.'),
  flangeThickness: quantity('Flange thickness', 'mm', [5, 100], 'Of its thinnest flange.'),
  flangeHeight: quantity('Flange height', 'mm', [5, 100], 'Of its flanges.'),
} as const satisfies TrainFields;

/** A checked train. National packs add fields of their own. */
export type Train = Stated<typeof EUROPEAN_TRAIN_FIELDS>;
