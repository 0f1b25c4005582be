// Published figures: each record cites its source, and NOTICE credits the compilations.
import type { SolidLines } from '../lines.js';

export const SOLID_LINES: Readonly<Record<string, SolidLines | undefined>> = {
  ammonia: {
    Ttriple: 195.495,
    sublimationSource: 'doi:10.1063/5.0128269',
    sublimation: {
      T0: 1.0,
      P0: 1000000.0,
      series: [
        [13.63932, 0.0],
        [-3537.0, -1.0],
        [-33100.0, -2.0],
        [1742000.0, -3.0],
        [-29950000.0, -4.0],
      ],
    },
  },
  argon: {
    Ttriple: 83.806,
    meltingSource: 'Tegeler JPCRD 1999, doi:10.1063/1.556037',
    melting: [
      {
        from: 83.806,
        to: 260,
        T0: 83.8058,
        P0: 68891.0,
        power: [
          [-515047475.451, 1.05],
          [686089692.018, 1.275],
        ],
      },
    ],
    sublimationSource: 'Lemmon, E.W. (2002)',
    sublimation: { T0: 83.8058, P0: 68891.0, wagner: [[-11.1307, 1.0]] },
  },
  'carbon-dioxide': {
    Ttriple: 216.592,
    meltingSource: 'Span JPCRD 1996, doi:10.1063/1.555991',
    melting: [
      {
        from: 216.592,
        to: 330,
        T0: 216.592,
        P0: 517950.0,
        excess: [
          [1012871425.05, 1],
          [1064625144.43, 2],
        ],
      },
    ],
    sublimationSource: 'doi:10.1063/1.555991',
    sublimation: {
      T0: 216.592,
      P0: 517950.0,
      wagner: [
        [-14.740846, 1.0],
        [2.4327015, 1.9],
        [-5.3061778, 2.9],
      ],
    },
  },
  'carbon-monoxide': {
    Ttriple: 68.16,
    meltingSource: 'Barreiros JCT 1982, doi:10.1016/0021-9614(82)90044-1',
    melting: [{ from: 68.16, to: 90, T0: 1, P0: -142921439.2, power: [[19560.8, 2.10747]] }],
    sublimationSource: 'doi:10.1007/978-1-4613-9856-1_76',
    sublimation: {
      from: 61.55,
      T0: 1.0,
      P0: 1000000.0,
      series: [
        [7.94524, 0.0],
        [-748.151, -1.0],
        [-5843.3, -2.0],
        [39385.0, -3.0],
      ],
    },
  },
  cyclohexane: {
    Ttriple: 279.47,
    meltingSource: 'Penoncello IJT 1995, doi:10.1007/BF01441918',
    melting: [{ from: 279.47, to: 401.7, T0: 279.47, P0: 5240.24023808, power: [[383400000.0, 1.41]] }],
  },
  ethane: {
    Ttriple: 90.368,
    meltingSource: 'Buecker JPCRD 2006, doi:10.1063/1.1859286',
    melting: [
      {
        from: 90.368,
        to: 190,
        T0: 90.368,
        P0: 1.14,
        power: [
          [254933999.1, 1.0],
          [119999106.36, 2.55],
        ],
      },
    ],
    sublimationSource: 'doi:10.1007/978-1-4613-9856-1_76',
    sublimation: {
      from: 20.0,
      T0: 1.0,
      P0: 1000000.0,
      series: [
        [12.8111, 0.0],
        [-2207.46, -1.0],
        [-24113.0, -2.0],
        [774440.0, -3.0],
        [-11615000.0, -4.0],
        [67633000.0, -5.0],
      ],
    },
  },
  ethanol: {
    Ttriple: 159.0,
    meltingSource: 'Sun BBPC 1988, doi:10.1002/bbpc.198800153',
    melting: [{ from: 158.37, to: 250, T0: 158.37, P0: 0.000735047077472, power: [[436900000.0, 2.6432]] }],
  },
  ethylene: {
    Ttriple: 103.989,
    meltingSource: 'Smukala JPCRD 2000, doi:10.1063/1.1329318',
    melting: [
      { from: 103.989, to: 110.369, T0: 103.989, P0: 122.65, power: [[361449775.676, 2.045]] },
      { from: 110.369, to: 190, T0: 110.369, P0: 46800000.0, power: [[319500521.028, 1.089]] },
    ],
  },
  fluorine: {
    Ttriple: 53.4811,
    meltingSource: 'deReuck BOOK 1990',
    melting: [{ from: 53.4811, to: 58, T0: 53.4811, P0: 252.0, power: [[248986956.522, 2.1845]] }],
  },
  'heavy-water': {
    Ttriple: 276.969,
    meltingSource: 'Herrig JPCRD 2019',
    melting: [
      {
        from: 276.969,
        to: 254.415,
        T0: 276.969,
        P0: 661.59,
        power: [
          [19948923.27, 5.5],
          [-458153059.77, 8.2],
        ],
      },
      { from: 254.415, to: 258.661, T0: 254.415, P0: 222410000.0, power: [[178566539.11, 33.0]] },
      { from: 258.661, to: 275.748, T0: 258.661, P0: 352190000.0, power: [[450939849.72, 7.6]] },
      { from: 275.748, to: 315.0, T0: 275.748, P0: 634530000.0, power: [[809676777.78, 4.0]] },
    ],
  },
  helium: {
    Ttriple: 2.1768,
    meltingSource: 'doi:10.1007/978-1-4613-0639-9_174, as compiled by thermopack',
    melting: [{ from: 2.1768, to: 300, T0: 1, P0: -47604.4, power: [[1697979.3, 1.555414]] }],
  },
  hydrogen: {
    Ttriple: 13.957,
    meltingSource: 'as compiled by thermopack, which names no source',
    melting: [
      {
        from: 13.957,
        to: 400,
        T0: 13.957,
        P0: 7357.8,
        excess: [
          [41397190.14, 1],
          [19992614.16, 1.83],
        ],
      },
    ],
  },
  'hydrogen-sulfide': {
    Ttriple: 187.7,
    sublimationSource: 'doi:10.1016/j.pss.2009.09.011',
    sublimation: {
      T0: 1,
      P0: 1000000.0,
      series: [
        [6.6247, 0.0],
        [-726.0, -1.0],
        [-350400.0, -2.0],
        [27240000.0, -3.0],
        [-858200000.0, -4.0],
      ],
    },
  },
  isobutane: {
    Ttriple: 113.73,
    meltingSource: 'Buecker JPCRD 2006B, doi:10.1063/1.1901687',
    melting: [{ from: 113.73, to: 127, T0: 113.73, P0: 0.0219, power: [[42784653.1667, 6.12]] }],
  },
  isopentane: {
    Ttriple: 112.65,
    meltingSource: 'Reeves JCP 1964, doi:10.1063/1.1725068',
    melting: [{ from: 112.65, to: 212.16, T0: 112.5, P0: 0.0, power: [[591600000.0, 1.563]] }],
  },
  krypton: {
    Ttriple: 115.77,
    meltingSource: 'Michels PHYSICA 1962, doi:10.1016/0031-8914(62)90096-4',
    melting: [{ from: 115.77, to: 170, T0: 1, P0: -237497645.7, power: [[109479.2307, 1.6169841]] }],
    sublimationSource: 'Lemmon, E.W. (2002)',
    sublimation: { T0: 115.775, P0: 73197.0, wagner: [[-11.5616, 1.0]] },
  },
  methane: {
    Ttriple: 90.6941,
    meltingSource: 'Abramson HPR 2011, doi:10.1080/08957959.2011.629617',
    melting: [{ from: 90.6941, to: 600, T0: 90.6941, P0: 11700.0, power: [[208000000.0, 1.698]] }],
    sublimationSource: 'Lemmon, E.W. (2002)',
    sublimation: { T0: 90.6941, P0: 11696.0, wagner: [[-12.84, 1.0]] },
  },
  methanol: {
    Ttriple: 175.61,
    meltingSource: 'deReuck BOOK 1993',
    melting: [
      {
        from: 175.61,
        to: 247.0,
        T0: 175.61,
        P0: 0.187,
        excess: [
          [996853990.0, 1],
          [846133860.0, 1.5],
          [7272170070.0, 4],
        ],
      },
    ],
  },
  'n-butane': {
    Ttriple: 134.895,
    meltingSource: 'Buecker JPCRD 2006B, doi:10.1063/1.1901687',
    melting: [{ from: 134.895, to: 163.9, T0: 134.895, P0: 0.653, power: [[364738528.369, 2.206]] }],
  },
  'n-pentane': {
    Ttriple: 143.47,
    meltingSource: 'Reeves JCP 1964, doi:10.1063/1.1725068',
    melting: [{ from: 143.47, to: 230.3, T0: 143.47, P0: 0.0763220828772, power: [[660000000.0, 1.649]] }],
  },
  neon: {
    Ttriple: 24.5561,
    meltingSource: 'Bell NeonMelting 2026',
    melting: [
      {
        from: 24.556,
        to: 330,
        T0: 24.556,
        P0: 43417.2324581,
        excess: [
          [154221630.688, 1.0],
          [62834088.7413, 1.60834],
        ],
      },
    ],
    sublimationSource: 'doi:10.1007/978-1-4613-9856-1_76',
    sublimation: {
      from: 7.0,
      T0: 1.0,
      P0: 1000000.0,
      series: [
        [8.3071, 0.0],
        [-308.555, -1.0],
        [986.02, -2.0],
        [-9069.3, -3.0],
        [35142.0, -4.0],
      ],
    },
  },
  nitrogen: {
    Ttriple: 63.151,
    meltingSource: 'Span JPCRD 2000, doi:10.1063/1.1349047',
    melting: [{ from: 63.151, to: 287, T0: 63.151, P0: 12523.0, power: [[160276993.03, 1.78963]] }],
    sublimationSource: 'Lemmon, E.W. (1999)',
    sublimation: { T0: 63.151, P0: 12523.0, wagner: [[-13.088692, 1.0]] },
  },
  'nitrous-oxide': {
    Ttriple: 182.33,
    sublimationSource: 'Bell, I.H. (2018)',
    sublimation: {
      T0: 1.0,
      P0: 1000000.0,
      series: [
        [13.7978754, 0.0],
        [-3181.20979, -1.0],
        [63451.5147, -2.0],
        [-4189965.37, -3.0],
      ],
    },
  },
  oxygen: {
    Ttriple: 54.361,
    meltingSource: 'Younglove NIST 1982',
    melting: [{ from: 54.361, to: 63.1, T0: 1, P0: -266999247.652, power: [[227606.348, 1.769]] }],
    sublimationSource: 'Lemmon, E.W. (2003)',
    sublimation: { T0: 54.361, P0: 146.28, wagner: [[-20.714, 1.06]] },
  },
  parahydrogen: {
    Ttriple: 13.8033,
    meltingSource: 'Younglove NIST 1982',
    melting: [
      { from: 13.8033, to: 22, T0: 1, P0: -21155737.752, power: [[125746.643, 1.955]] },
      { from: 22, to: 170, T0: 1, P0: -26280332.904, power: [[248578.596, 1.764739]] },
    ],
    sublimationSource: 'doi:10.1007/978-1-4613-9856-1_76',
    sublimation: {
      T0: 1.0,
      P0: 1000000.0,
      series: [
        [4.78288, 0.0],
        [-148.5636, -1.0],
        [232.321, -2.0],
        [-560.207, -3.0],
        [664.126, -4.0],
        [-289.06, -5.0],
      ],
    },
  },
  propane: {
    Ttriple: 85.525,
    meltingSource: 'Reeves JCP 1964, doi:10.1063/1.1725068',
    melting: [{ from: 85.525, to: 175, T0: 85.525, P0: 0.000172070655344, power: [[718000000.0, 1.283]] }],
  },
  propylene: {
    Ttriple: 87.953,
    meltingSource: 'Reeves JCP 1964, doi:10.1063/1.1725068',
    melting: [
      { from: 87.953, to: 129, T0: 87.953, P0: 0.000747172868697, power: [[319600000.0, 2.821]] },
      { from: 129, to: 145.3, T0: 109.6, P0: 445000000.0, power: [[306400000.0, 3.871]] },
    ],
  },
  'sulfur-hexafluoride': {
    Ttriple: 223.555,
    sublimationSource: 'doi:10.1063/1.3037344',
    sublimation: {
      T0: 223.555,
      P0: 231429.0,
      series: [
        [-11.6942141, -1.07],
        [11.6942141, 0.0],
      ],
    },
  },
  water: {
    Ttriple: 273.16,
    meltingSource: 'IAPWS Melting 2011',
    melting: [
      {
        from: 273.16,
        to: 251.165,
        T0: 273.16,
        P0: 611.657,
        power: [
          [-731170722.514, 3.0],
          [-49433088.6484, 25.75],
          [-2041875.35707, 103.75],
        ],
      },
      { from: 251.165, to: 256.164, T0: 251.165, P0: 208566000.0, power: [[62558954.568, 60]] },
      { from: 256.164, to: 273.31, T0: 256.164, P0: 350100000.0, power: [[415642221.0, 8]] },
      { from: 273.31, to: 355, T0: 273.31, P0: 632400000.0, power: [[679678224.0, 4.6]] },
    ],
    sublimationSource: 'Wagner et al. 2011, doi:10.1063/1.3657937',
    sublimation: {
      from: 50,
      T0: 273.16,
      P0: 611.657,
      series: [
        [-21.2144006, -0.99666666667],
        [27.3203819, 0.20666667],
        [-6.1059813, 0.70333333],
      ],
    },
  },
  xenon: {
    Ttriple: 161.4,
    sublimationSource: 'Lemmon, E.W. (2003)',
    sublimation: {
      T0: 161.405,
      P0: 81750.0,
      wagner: [
        [-13.9, 1.06],
        [14.0, 3.1],
      ],
    },
  },
};
