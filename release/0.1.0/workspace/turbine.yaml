# The NREL 5 MW reference turbine (Jonkman, Butterfield, Musial and Scott 2009, NREL/TP-500-38060),
# from its published figures. Distributions are rounded to a few stations, and each airfoil is reduced
# to a few figures. To describe another turbine, edit a copy and name it as the simulator's 'model'.
windlife_turbine: 1
name: NREL 5 MW

operation: # any of the simulator's options from rated_power on; gains that are left out are tuned
  rated_power: 5000 # kW, electrical
  rated_rotor_speed: 12.1 # rpm
  cut_in: 3 # m/s
  cut_out: 25
  torque_gain: 2.332287 # these five belong to this rotor: remove them for another
  pitch_kp: 0.01882681
  pitch_ki: 0.008068634
  pitch_kk: 0.1099965
  speed_filter: 1.570796

rotor: # m, kg and degrees throughout
  blades: 3
  diameter: 126
  hub_diameter: 3
  hub_height: 90
  cone: 2.5 # upwind
  tilt: 5 # nose up
  overhang: 5.019 # upwind
  hub_mass: 56780
  hub_inertia: 115926

blade:
  mass: 17740 # the distribution below is scaled to it
  damping: 0.00477 # share of critical
  shape: # span is the share of the length from the root
    span:    [0,    0.067, 0.111, 0.167, 0.233, 0.3,  0.367, 0.433, 0.5,  0.567, 0.633, 0.7,  0.767, 0.833, 0.889, 0.933, 0.978, 1]
    chord:   [3.54, 3.85,  4.17,  4.56,  4.65,  4.46, 4.25,  4.01,  3.75, 3.5,   3.26,  3.01, 2.76,  2.52,  2.31,  2.09,  1.42,  1]
    twist:   [13.3, 13.3,  13.3,  13.3,  11.5,  10.2, 9,     7.8,   6.5,  5.4,   4.2,   3.1,  2.3,   1.5,   0.9,   0.4,   0.1,   0]
    airfoil: [root, root,  oval,  du40,  du35,  du35, du30,  du25,  du25, du21,  du21,  naca, naca,  naca,  naca,  naca,  naca,  naca]
  structure: # kg/m and N·m2
    span:           [0,      0.05,   0.09,  0.18,  0.25,  0.4,    0.5,    0.6,    0.7,    0.8,    0.9,    1]
    mass:           [720,    730,    420,   405,   350,   312,    262,    212,    160,    118,    80,     30]
    flap_stiffness: [18.5e9, 16e9,   6.9e9, 4.1e9, 2.4e9, 1.3e9,  0.64e9, 0.28e9, 0.12e9, 68e6,   34e6,   1e6]
    edge_stiffness: [18.5e9, 19.5e9, 9.6e9, 6.9e9, 5e9,   3.7e9,  2.7e9,  1.8e9,  1.1e9,  0.61e9, 0.34e9, 20e6]

airfoils: # lift_slope is per degree; or give table: {angle: [-180, ..., 180], lift: [...], drag: [...], moment: [...]}
  root: {drag: 0.5}
  oval: {drag: 0.35}
  du40: {zero_lift_angle: -1,   lift_slope: 0.14,  drag: 0.011, moment: -0.09, stall: {angle: 17, lift: 1.7,  drag: 0.22},  negative_stall: {angle: -8,  lift: -0.5,  drag: 0.09}}
  du35: {zero_lift_angle: -1.5, lift_slope: 0.135, drag: 0.009, moment: -0.1,  stall: {angle: 14, lift: 1.7,  drag: 0.04},  negative_stall: {angle: -9,  lift: -0.52, drag: 0.05}}
  du30: {zero_lift_angle: -2.2, lift_slope: 0.131, drag: 0.009, moment: -0.12, stall: {angle: 12, lift: 1.54, drag: 0.03},  negative_stall: {angle: -15, lift: -1.2,  drag: 0.15}}
  du25: {zero_lift_angle: -3.4, lift_slope: 0.128, drag: 0.006, moment: -0.14, stall: {angle: 11, lift: 1.42, drag: 0.03},  negative_stall: {angle: -13, lift: -0.96, drag: 0.05}}
  du21: {zero_lift_angle: -4.2, lift_slope: 0.122, drag: 0.006, moment: -0.14, stall: {angle: 10, lift: 1.38, drag: 0.025}, negative_stall: {angle: -14, lift: -1.03, drag: 0.05}}
  naca: {zero_lift_angle: -3.9, lift_slope: 0.114, drag: 0.005, moment: -0.12, stall: {angle: 13, lift: 1.45, drag: 0.035}, negative_stall: {angle: -15, lift: -1.11, drag: 0.035}}

drivetrain:
  gear_ratio: 97
  generator_inertia: 534.116 # kg·m2, about the fast shaft
  generator_efficiency: 0.944
  stiffness: 867.637e6 # N·m/rad, on the rotor's side
  damping: 6.215e6 # N·m·s/rad
  shaft_gauge: 1.912 # from the hub to the main bearing

nacelle:
  mass: 240000
  centre_downwind: 1.9 # from the tower's top
  centre_up: 1.75
  yaw_inertia: 2607890 # about the tower's axis
  yaw_stiffness: 9028.32e6
  yaw_damping: 19.16e6

tower: # level is the share of the height
  height: 87.6
  damping: 0.01
  drag: 1
  level:     [0,     0.2,   0.4,   0.6,   0.8,   1]
  diameter:  [6,     5.57,  5.15,  4.72,  4.3,   3.87]
  mass:      [5590,  4890,  4230,  3620,  3050,  2540]
  stiffness: [614e9, 463e9, 342e9, 246e9, 172e9, 116e9]
