# Short runs of the IEA 3.4 MW turbine with ROSCO. The deck is not part of the project.
windlife: 1
turbine: {hub_height: 110, rotor_diameter: 130, cut_in: 15, cut_out: 17}
loads:
  type: campaign
  simulator:
    type: openfast
    model: iea34/IEA-3.4-130-RWT.fst
    duration: 12
    discard: 4
    grid_points: 7
    start: [{wind_speed: 15, rotor_speed: 11.6, pitch: 13.5}, {wind_speed: 17, rotor_speed: 11.6, pitch: 16.4}]
  design: {type: halton, points: 3, seeds: 1}
  domain: {type: bounds, bounds: {turbulence: {min: 0.5, max: 1}, shear: {min: 0.1, max: 0.2}, air_density: {min: 1.2, max: 1.25}}}
channels: {RootMyb1: {wohler: 10}, RootMxb1: {wohler: 10}, TwrBsMyt: {wohler: 4}, GenPwr: {wohler: 4}, RotSpeed: {wohler: 4}, Wind1VelX: {wohler: 4}}
surrogates: [{type: nearest}]
