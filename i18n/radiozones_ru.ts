<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>RadioZones</name>
    <message>
      <source>'By service' is ITU-R P.1546 for sound and television.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{label}' is {value:g}. Give a value from {low:g} to {high:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(caution)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A circle is for the mean effective height and the maximum ERP.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line per radial, with azimuth, terrain_m, heff_m and valid_pct.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A polygon for each zone and category that it reaches.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A radial with fewer samples on terrain has no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A radius per azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row per station, in the stations' CRS. It feeds 'Spectrum fees' as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A station with fewer radials is not computed. One that has enough, but not all, is computed from those it has, with a caution. Set 100 to accept no estimate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A step of {step:g} km does not suit radials {length:g} km long. Choose one that gives 2 to {limit} samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table there, such as minimum_field.csv, replaces the built-in one of that name. It can be set once, in the provider's settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above ground. A station's own rx_m wins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Antenna above ground, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Antenna above sea, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Antenna gain, dBd</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Antenna height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area, km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas are true areas on WGS 84, whatever the CRS and the project's ellipsoid. The price and the weights are yours: no national tariff is built in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As each file says, else metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At 0, the sea and foreign ground are free.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bandwidth, MHz</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below 0 m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Category weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Caution: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Charges each station for the territory that its zone occupies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cold, as the North Sea</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes each antenna's height above the mean terrain around it, per azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom: from, km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom: number of radials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom: step, km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Custom: to, km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Districts, towns or land classes, in any CRS. Invalid polygons are repaired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Districts, × weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws the area where each station's median field is at least its service's minimum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ERP, W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ERP, dBW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ERP, kW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each needs freq_mhz, a power, a height, and service or emin_dbu; or radius_km alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each needs mast_m or ant_amsl_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each zone is cut by the categories, and each part's area is multiplied by its category's weight. Where categories overlap, the highest weight takes the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective antenna height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective height method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective heights come from the terrain if one is given; else from the fields that 'Effective antenna height' wrote; else the mast's height serves, with a caution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every station, with its heights in metres and its status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every zone, with area_km2, out_km2, wt_km2, net_share, resource, fee and status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FCC HAAT: 8 radials, 3 to 16 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fee = unit price × resource. Resource = bandwidth × weighted area × time share × station weight. Areas are true areas on WGS 84. Where categories overlap, the highest weight takes the ground. The price and the weights are the user's own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fee = {price} × {resource} = {fee}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fee statement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feeder loss, dB</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field: {label}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File '{path}' cannot be read: {cause}. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File '{path}' has no {kind} curve for {freq:g} MHz, {time:g}% of time and {distance:g} km. Give the whole tabulation, with all 24 figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File '{path}' is larger than {limit} MB, too large for this table. Check that it is the right file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File '{path}' is not the table expected. Save it as CSV with the columns {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File '{path}', line {line}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folder with your own preset tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a DEM with bathymetry. With a sea layer only the depths inside it are raised, and land below sea level stays; without one, every height below 0 is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For rasters that do not state their unit, or state a wrong one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Four directions: 13 samples each, 3 to 15 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Free space</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frequency, MHz</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground above sea, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground that several stations of a network cover is charged once, at the highest of their rates (bandwidth × time share × station weight). Stations with the same rate divide it in proportion to their own weighted areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HAAT,heff,antenna,terrain,radials,radio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HTML files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How each fee came about</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ITU-R P.1812 (not available yet)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ITU-R P.1812 is not available in this version. Choose ITU-R P.1546.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ITU-R P.370 tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ITU: 36 radials, 3 to 15 km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Identifier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If above 0, the unit price is set so that the fees sum to this, to the cent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If none is picked: the field category or name, else the feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If none is picked: the field weight, else 1 everywhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In any currency. Fees are rounded to a hundredth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must divide 360.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It was set to raise {revenue}; the odd cents went to the largest remainders.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind of sea</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known radius, km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer '{name}': {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit to the radio horizon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean effective height, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum field, dB(µV/m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Missing terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needed for paths over the sea, and it replaces the built-in land curves. It can be set once, in the provider's settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Networks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No fee: see status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No fee: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No radius exceeds 4.12 (√heff + √receiver height) km. A known radius is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No zone has any weighted area, so no price can raise the revenue. Check that the zones lie on the categories, and check the weights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not computed: see status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One or more elevation rasters in any CRS: tiles, zipped tiles or a VRT. Where they overlap, the first with data wins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or the revenue to raise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside every category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P.1546 curves: {source}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P.1546 has stronger fields over warm seas, for less than 50% of the time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P.1546 takes each path's share of sea from these polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts of the zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick a field only if it is not called {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in any CRS. Fields are found by name, and the log says which were taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Propagation model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radials cannot run from {start:g} to {end:g} km. Give a start below the end, and an end of at most {limit} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radials that a station needs, %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RadioZones demo: generated terrain, invented stations and prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RadioZones needs Python packages that this QGIS lacks: {packages}. Install them with the tool that installed QGIS (apt or OSGeo4W: {names}), and restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raise sea-floor depths to 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read the field status. It is 'ok'; or 'ok: ' and a caution, such as terrain that ends too soon; or the reason why the station has no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Receiver height, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report it in the station's status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resource = {factors} = {resource} MHz·km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resource, MHz·km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples that a radial needs, %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sea</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Serves for each station that has no {name} of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Service zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the year on air</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shows how each fee came about.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some stations have no fee, so the others raise the whole revenue.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectrum fee statement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectrum fees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station '{name}' ({id}): {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station {id}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations charged: {charged} of {count}. Total of the fees: {total}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations computed: {computed} of {total}. With a caution: {cautioned}. Not computed: {failed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations not computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations with no fee: {count}. Each says why below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations: {count}. Their own weighted areas sum to {own} km². Fee: {fee}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take site heights from the DEM, ignoring site_m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain '{name}' cannot be opened. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain '{name}': {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain (generated, not real)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Territory categories</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS '{crs}' cannot be placed on the globe. Assign the layer a usual CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ITU's P.1546 curve file (CSV)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The demo stopped at '{step}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The expression for {parameter}, '{expression}', gives no value. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fees would come to more than {limit:g}, past which cents are lost. Check the price and the weights, or count in a larger unit of money.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field '{old}' is kept as '{new}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field is exceeded for this share of the time: 1 to 50 for P.1546, to 99 for Hata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer '{value}' for {parameter} cannot be opened. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map '{path}' cannot be written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output '{path}' cannot be written: {cause}. Choose another place or format, or close the program that has it open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output keeps every attribute and adds area_km2, r_mean_km, r_min_km, r_max_km, model and status. A station with no zone stays, and its status says why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output keeps every attribute and adds site_m, heff_m (the mean), heff_min, heff_max, and heff_000, heff_010 and so on. It feeds 'Service zones' as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output of 'Service zones', or any polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The presets folder '{path}' does not exist. Correct or clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The run was cancelled, and gave no results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations need freq_mhz, a power (erp_kw, erp_w, erp_dbw or power_w), and a service or emin_dbu. With att_000 to att_350 the antenna is directional. A station with radius_km gets that circle, and needs nothing else.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations need mast_m (antenna above ground) or ant_amsl_m (antenna above sea). The ground height is site_m where that is given, else the terrain's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time, %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too little terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total of the fees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transmitter power, W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Treat it as sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of terrain heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit price, per MHz·km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit price: {price} per MHz·km².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use it after moving stations or changing the DEM, when site_m is out of date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used by the custom method only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used when a terrain is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warm, as the Mediterranean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight outside every category</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weighted area, km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What to do past the DEM's edge and on its voids. Choose sea level only where the missing ground really is sea.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where sea-floor depths are raised to 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the terrain is sampled. The custom method is set in the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With a caution: see status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones with the same value here, such as sfn, are charged on their union. A zone with an empty value or 0 is charged alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones, fees and placement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones: '{zones}'. Categories: '{categories}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a path crosses the sea, and the built-in P.1546 curves are for land only. Give the ITU's curve file (CURVES, or once in the provider's settings), or use P.1812 when it is available.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a value is no field strength. Check the decimal separators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an effective height above {limit:g} m was taken as that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an effective height lies outside the tables' {low:g} to {high:g} m, and was clamped to them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>another output of this run goes there too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ant_amsl_m is {antenna:.0f} m, below the ground at {ground:.0f} m. Check the height and the position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>built in, for land only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>caution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>coverage,contour,radius,P.1546,broadcast,radio,television</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>feature '{name}': {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>features that enclose no area were left out: {count} ({names}). Redraw them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fixed value {value:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>frequencies must be positive, and from_mhz below to_mhz.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>give it a polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>invalid polygons were repaired for this run: {count} ({names}). The layer is unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it cannot be read ({cause}). Check the path, or get a whole copy of the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it contradicts an earlier line. Remove one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no CRS, and was read as degrees on WGS 84, as is usual in its format. If that is wrong, assign its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no CRS. Assign one in the layer's properties, or with 'Assign projection'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no CRS. Assign one in the layer's properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no antenna height. Fill in heff_m or mast_m, or type a mast height in the dialog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no antenna height. Fill in mast_m or ant_amsl_m, or type a mast height in the dialog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no bandwidth. Fill in bw_mhz, or type one in the dialog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no effective height, so the mast's was used. Give a DEM for a true zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no features. Pick another layer, or check the selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no field '{field}'. Pick one of its fields for {parameter}: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no frequency. Fill in freq_mhz, or type a frequency in the dialog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no gain_dbd, so power_w was taken at 0 dBd.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no geometry. Give it a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no mast_m, so the effective height also served within 15 km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no minimum field. Fill in service or emin_dbu, or choose either in the dialog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no position. Give it a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no power. Fill in erp_kw, erp_w, erp_dbw or power_w, or type an ERP in the dialog.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has no zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds no polygons. Pick a polygon layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds only 0 to 255, as a hillshade or a quality layer does. If these are heights, choose their unit in the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds several rasters of the same ground. Unpack it and pick one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it holds the value {value:g}, which is no height, so those cells were taken as voids. Declare it as a no-data value in the layer's properties, or, if the heights are in feet, say so in the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is a colour picture, not heights. Use an elevation raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is an input of this run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not a raster file. Export it as a GeoTIFF of heights, and use that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not georeferenced. Georeference it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it lies outside the terrain, at {lat:.4f}° N, {lon:.4f}° E. Check its position, or add the tile {tiles}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it stands on a void in the terrain. Give its site_m or ant_amsl_m, or add a second DEM that fills the void.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its CRS is in feet, and it does not say whether its heights are. Choose the unit of terrain heights in the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its attenuations leave a gap of more than 90°. Give att_000 to att_350, 0 included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its coordinates do not fit its CRS. Correct the CRS in the layer's properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its coordinates do not fit the layer's CRS. Correct the polygon or the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its coordinates {x:.7g}, {y:.7g} do not fit the layer's CRS. Correct the point or the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its effective heights are more than 90° apart, and were interpolated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its format cannot hold a row with no geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its geometry is not a single point. Give each station one point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its heights are in the unknown unit '{unit}'. Choose the unit of terrain heights in the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its polygon was invalid, and was repaired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its site has no terrain, and was taken as sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its zone cannot be drawn in the layer's CRS. Reproject the layer to EPSG:4326.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its zone lies outside every category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>licence,tariff,invoice,territory,price,radio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>missing terrain was taken as sea level on {count} of {total} radials.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no fee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no station could be computed. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no weight field was picked, so every category has the weight 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none of its features has a geometry. Pick a layer with geometries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>path must be one of {kinds}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>range up to {high:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>range {low:g} to {high:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>resource = bw_mhz × weighted area × time_share × weight, and fee = unit price × resource. An empty time_share or weight of a station counts as 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>service must be one of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>several stations have the id '{id}'. Give each its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>site_m is {site:.0f} m where the DEM has {ground:.0f} m. Check its position, or choose to take site heights from the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the circle is for the maximum ERP, and ignores the antenna pattern.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the effective height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the field '{field}' was taken for {name}. If it means something else, pick the right field in the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the layer has no bw_mhz, so the fee is for 1 MHz.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the location percentage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the mean terrain of a radial is below sea level. If the DEM holds sea-floor depths, choose to raise them to 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the range in km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the service '{service}' is unknown. Use one of {services}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the service {service} has no preset minimum field at {freq:g} MHz. Correct freq_mhz, or fill in emin_dbu.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the service {service} has no zone rule in this version. Fill in radius_km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the terrain drops in a cliff to exactly 0 m. If that is the DEM's padding and not sea, declare 0 as its no-data value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the terrain ends within {distance:.1f} km, and {count} of {total} radials have no value. Add terrain ({tiles}), or choose to treat missing terrain as sea.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the terrain has voids on {count} of {total} radials. Add a second DEM that fills them or, if they are sea, choose to treat missing terrain as sea.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the time percentage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the zip file holds no elevation raster. Unpack it and pick one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the zone is cut off at the longest range of {model}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the zone was clamped up to the shortest range of {model}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there are more cells than columns. Check the separators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this version does not read {name}. Give att_000 to att_350.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{bandwidth} MHz × {area} km² × time share {time} × station weight {weight}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} attenuations are empty, and were interpolated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} effective heights were estimated from the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} radials do not fall on whole degrees. Choose a number that divides 360, such as 8, 12, 36 or 72.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{factors} × share {share} in the network '{network}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label} (where a station has none)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} m and more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} by azimuth: {count} fields, '{first}' to '{last}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no usable value. Fill it in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is '{text}', which could mean {small} or {large}. Write it as one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is '{text}', which is not a number. Write digits only, such as 12.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is empty. Give it a weight; 0 makes its ground free.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value:g}, outside {low:g} to {high:g}. Correct it, and check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value}, which is not one of the Recommendation's nominal values. Use the ITU's tabulation unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value}. Give 0 to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: field '{field}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {value} from the dialog, for the {count} of {total} stations that have none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{quantity} is {value:.4g}, and {model} is validated for the {limits} only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{quantity} is {value:g}, outside the {limits} of {model}. Correct it, or choose another model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>… and {count} more: see the field status.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
