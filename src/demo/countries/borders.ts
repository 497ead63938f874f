type Border = readonly [uopid: string, name: string, latitude: number, longitude: number];

/** Both neighbours publish each of these. The IDs are invented. */
export const BORDERS: Readonly<Record<string, Border>> = {
  hazeldonk: ['EU90001', 'Hazeldonk', 51.487, 4.735],
  essen: ['EU90002', 'Essen', 51.468, 4.448],
  vise: ['EU90003', 'Visé', 50.757, 5.706],
  elten: ['EU90004', 'Elten', 51.896, 6.123],
  kaldenkirchen: ['EU90005', 'Kaldenkirchen', 51.341, 6.19],
  bentheim: ['EU90006', 'Bad Bentheim', 52.31, 7.041],
  nieuweschans: ['EU90007', 'Nieuweschans', 53.183, 7.212],
  hergenrath: ['EU90008', 'Hergenrath', 50.719, 6.042],
  wannehain: ['EU90009', 'Wannehain', 50.559, 3.281],
  mouscron: ['EU90010', 'Mouscron', 50.722, 3.194],
  jeumont: ['EU90011', 'Jeumont', 50.302, 4.111],
  forbach: ['EU90012', 'Forbach', 49.214, 6.944],
  kehl: ['EU90013', 'Kehl', 48.576, 7.801],
  perthus: ['EU90014', 'Le Perthus', 42.458, 2.863],
  cerbere: ['EU90015', 'Cerbère', 42.435, 3.16],
  bidasoa: ['EU90016', 'Bidasoa', 43.35, -1.785],
  padborg: ['EU90017', 'Padborg', 54.812, 9.364],
  oresund: ['EU90018', 'Öresund', 55.583, 12.8],
  tornio: ['EU90019', 'Tornio', 65.826, 24.153],
};
