<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>RadioZones</name>
    <message>
      <source>'Best' is recommended. The other three methods are from Shcherbakov and others (2004), and are included for comparison.</source>
      <translation>Рекомендуется метод «Лучший». Остальные три — методы Щербакова и др. (2004), они даны для сравнения.</translation>
    </message>
    <message>
      <source>'Best' starts from the results of all the other methods and improves them.</source>
      <translation>Метод «Лучший» начинает с результатов всех остальных и улучшает их.</translation>
    </message>
    <message>
      <source>'By service' is ITU-R P.1546 for sound, television and coordination, and Hata for land mobile. The other services have rules of their own.</source>
      <translation>«По службе» — это МСЭ-R P.1546 для звукового вещания, телевидения и координации и модель Хата для сухопутной подвижной службы. У остальных служб свои правила.</translation>
    </message>
    <message>
      <source>'By station' writes MODIFY if the column replaces is filled in, otherwise the station's t_action, otherwise ADD. MODIFY refers to the assignment named in replaces or, if that is empty, to the station's own id.</source>
      <translation>По данным станции: MODIFY, если заполнено replaces, иначе её t_action, иначе ADD. Изменяется присвоение, указанное в replaces, иначе присвоение с id самой станции.</translation>
    </message>
    <message>
      <source>'Maximum move to an existing mast' is not used, because no existing masts are given.</source>
      <translation>«Наибольший перенос к мачте» не используется, так как существующие мачты не заданы.</translation>
    </message>
    <message>
      <source>'Mutual interference' uses the loss of coverage that each station causes to another. 'Given distances' needs only coordination distances (coord_km), and no model, power or channel raster.</source>
      <translation>«Коэффициент взаимного влияния» учитывает потерю охвата, которую одна станция причиняет другой. Для варианта «Заданные расстояния» нужны только координационные расстояния (coord_km), а модель, мощность и сетка частот не нужны.</translation>
    </message>
    <message>
      <source>'Triad' must be three numbers whose sum is the cluster size, such as 3,2,14 for 19.</source>
      <translation>«Триада» — это три числа, сумма которых равна размерности кластера, например 3,2,14 для 19.</translation>
    </message>
    <message>
      <source>'{label}' is '{value}'. Give true or false.</source>
      <translation>Параметр «{label}» равен «{value}». Укажите true или false.</translation>
    </message>
    <message>
      <source>'{label}' is not used with this propagation model.</source>
      <translation>«{label}» с этой моделью распространения не используется.</translation>
    </message>
    <message>
      <source>'{label}' is {value:g}. Give a value from {low:g} to {high:g}.</source>
      <translation>«{label}»: {value:g}. Задайте значение от {low:g} до {high:g}.</translation>
    </message>
    <message>
      <source>'{name}'</source>
      <translation>«{name}»</translation>
    </message>
    <message>
      <source>'{name}' cannot be judged on {channel}. At {erp} it causes no unacceptable interference to the stations that could be examined, but it may interfere with {others}, which could not be examined.</source>
      <translation>По станции «{name}» нельзя дать заключение: {channel}. При {erp} она не создаёт недопустимых помех станциям, которые удалось проверить, но может мешать непроверенным: {others}.</translation>
    </message>
    <message>
      <source>'{name}' could not be examined: {cause}</source>
      <translation>Экспертиза станции «{name}» не выполнена: {cause}</translation>
    </message>
    <message>
      <source>'{name}' holds {count} values, and its header declares {declared}</source>
      <translation>значений в «{name}»: {count}, а в заголовке объявлено {declared}</translation>
    </message>
    <message>
      <source>'{name}' is acceptable on {channel} with the requested ERP of {erp}.</source>
      <translation>Станция «{name}» допустима: {channel}, заявленная ЭИМ {erp}.</translation>
    </message>
    <message>
      <source>'{name}' is cut short</source>
      <translation>«{name}» обрезан</translation>
    </message>
    <message>
      <source>'{name}' is missing</source>
      <translation>«{name}» отсутствует</translation>
    </message>
    <message>
      <source>'{name}' is not a known encoding. Set ENCODING to one such as windows-1250.</source>
      <translation>«{name}» — не кодировка. Укажите в ENCODING, например, windows-1250.</translation>
    </message>
    <message>
      <source>'{name}' is not a tariff item. Write one of: {items}.</source>
      <translation>«{name}» не является пунктом тарифа. Укажите один из следующих: {items}.</translation>
    </message>
    <message>
      <source>'{name}' is not acceptable on any of the channels with the requested ERP of {erp}. The closest to acceptable is {channel}.</source>
      <translation>Станция «{name}» с заявленной ЭИМ {erp} недопустима ни на одном из каналов. Ближе всего к допустимому: {channel}.</translation>
    </message>
    <message>
      <source>'{name}' is not acceptable on {channel} with the requested ERP of {erp}.</source>
      <translation>Станция «{name}» недопустима: {channel}, заявленная ЭИМ {erp}.</translation>
    </message>
    <message>
      <source>'{name}' is not allowed in a fee expression. Use only columns, computed values such as area_km2, arithmetic, comparisons, CASE, and the functions {functions}.</source>
      <translation>«{name}» нельзя использовать в расчёте платы. Допустимы только столбцы, вычисляемые величины, например area_km2, арифметика, сравнения, CASE и функции {functions}.</translation>
    </message>
    <message>
      <source>'{name}' is not the id or name of exactly one station. Correct it.</source>
      <translation>«{name}» не является идентификатором или названием ровно одной станции. Исправьте значение.</translation>
    </message>
    <message>
      <source>'{name}' is read as 'not in a network'. Give the SFN another name.</source>
      <translation>«{name}» читается как отсутствие сети. Дайте одночастотной сети другое имя.</translation>
    </message>
    <message>
      <source>'{name}' must have four lines: the name, the latitude, the longitude and the height.</source>
      <translation>в «{name}» должно быть четыре строки: название, широта, долгота и высота.</translation>
    </message>
    <message>
      <source>'{name}' must have from 1 to {limit} values.</source>
      <translation>«{name}»: число значений должно быть от 1 до {limit}.</translation>
    </message>
    <message>
      <source>'{name}' must have only whole numbers.</source>
      <translation>В параметре «{name}» допустимы только целые числа.</translation>
    </message>
    <message>
      <source>'{name}' no longer has the size that '{vrt}' states for it</source>
      <translation>размер «{name}» уже не тот, что указан для него в «{vrt}»</translation>
    </message>
    <message>
      <source>'{name}' seems to end in the middle of a row. Check that it is complete; if it is, add a line break at its end.</source>
      <translation>«{name}», похоже, обрывается посреди строки. Проверьте, цел ли он; если да, добавьте в конце перевод строки.</translation>
    </message>
    <message>
      <source>'{name}' seems to end inside a number; if the file is complete, add a line break to it</source>
      <translation>«{name}», похоже, обрывается посреди числа; если он цел, добавьте в конце перевод строки</translation>
    </message>
    <message>
      <source>'{path}' does not exist. Choose it again.</source>
      <translation>Путь «{path}» не существует. Выберите его заново.</translation>
    </message>
    <message>
      <source>'{text}' can mean {first} or {second}. Write the name instead.</source>
      <translation>«{text}» может означать {first} или {second}. Укажите вместо этого название.</translation>
    </message>
    <message>
      <source>'{text}' cannot be a {axis}. Check that latitude and longitude are not swapped.</source>
      <translation>«{text}» — недопустимая {axis}. Проверьте, не перепутаны ли широта и долгота.</translation>
    </message>
    <message>
      <source>'{text}' has 60 or more minutes or seconds. Correct it.</source>
      <translation>В «{text}» минут или секунд 60 или больше. Исправьте значение.</translation>
    </message>
    <message>
      <source>'{text}' in the column '{column}' could be {one:.10g} or {other:.10g}. State the decimal mark with DECIMAL_MARK.</source>
      <translation>«{text}» в столбце «{column}» может означать {one:.10g} или {other:.10g}. Укажите десятичный разделитель в DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>'{text}' in the column '{column}' is not a number with a suitable unit. Correct it.</source>
      <translation>«{text}» в столбце «{column}» — не число в подходящих единицах. Исправьте значение.</translation>
    </message>
    <message>
      <source>'{text}' in the column '{column}' was read as {value:.10g}, judging by the other numbers. If that is wrong, set DECIMAL_MARK.</source>
      <translation>«{text}» в столбце «{column}» прочитано как {value:.10g}, по образцу остальных чисел. Если это неверно, задайте DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>'{text}' is not a SPLAT! coordinate. Write it as 74.6864 or 74 41 11.0.</source>
      <translation>«{text}» — не координата SPLAT!. Запишите её как 74.6864 или 74 41 11.0.</translation>
    </message>
    <message>
      <source>'{text}' is not a coordinate. Write it as 55.7539 or 55°45'14"N.</source>
      <translation>«{text}» — не координата. Запишите её как 55.7539 или 55°45'14"N.</translation>
    </message>
    <message>
      <source>'{text}' is not a known ITU symbol, but was written to the file. Check it.</source>
      <translation>обозначение МСЭ «{text}» здесь неизвестно, но записано. Проверьте его.</translation>
    </message>
    <message>
      <source>'{text}' is not a known modulation. Write BPSK, QPSK, 8PSK to 64PSK, or a square QAM such as 16QAM.</source>
      <translation>«{text}» — не вид модуляции. Укажите BPSK, QPSK, от 8PSK до 64PSK или квадратную QAM, например 16QAM.</translation>
    </message>
    <message>
      <source>'{text}' is not a plain number. Correct it, or set DECIMAL_MARK.</source>
      <translation>«{text}» — не обычное число. Исправьте его или задайте DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>'{text}' is not a valid point. Write it as 15.1,49.9 [EPSG:4326].</source>
      <translation>«{text}» — не точка. Запишите её так: 15.1,49.9 [EPSG:4326].</translation>
    </message>
    <message>
      <source>'{text}' is not an item of a notice. Write each as 't_plan_entry = 1', or for one notice type as 'T01.t_tran_sys = 4'.</source>
      <translation>«{text}» не является элементом заявки МСЭ. Пишите каждый как «t_plan_entry = 1» или, для одного типа заявки, как «T01.t_tran_sys = 4».</translation>
    </message>
    <message>
      <source>'{value}' for {parameter} cannot be opened as a raster file. Check its path.</source>
      <translation>Не удаётся открыть «{value}» для {parameter} как растровый файл. Проверьте путь.</translation>
    </message>
    <message>
      <source>'{value}' is not a CRS. Give one such as EPSG:4284.</source>
      <translation>«{value}» — не система координат. Укажите, например, EPSG:4284.</translation>
    </message>
    <message>
      <source>'{value}' is not a known CRS. Give one such as EPSG:4284.</source>
      <translation>«{value}» — не система координат. Укажите, например, EPSG:4284.</translation>
    </message>
    <message>
      <source>(caution)</source>
      <translation>(замечание)</translation>
    </message>
    <message>
      <source>0 dB</source>
      <translation>0 дБ</translation>
    </message>
    <message>
      <source>0 was read as 'not known' in {names}.</source>
      <translation>0 прочитан как «неизвестно» в {names}.</translation>
    </message>
    <message>
      <source>1 for a station in a single-frequency network, else 0</source>
      <translation>1 для станции одночастотной сети, иначе 0</translation>
    </message>
    <message>
      <source>16-QAM relative to QPSK</source>
      <translation>16-QAM относительно QPSK</translation>
    </message>
    <message>
      <source>360 must be divisible by this number.</source>
      <translation>Должно быть делителем 360.</translation>
    </message>
    <message>
      <source>4/3 in a standard atmosphere.</source>
      <translation>4/3 для стандартной атмосферы.</translation>
    </message>
    <message>
      <source>64-QAM relative to QPSK</source>
      <translation>64-QAM относительно QPSK</translation>
    </message>
    <message>
      <source>A .tif file holds a copy of the data. A .vrt file is small, and refers to the tiles in the cache.</source>
      <translation>Файл .tif — копия данных. Файл .vrt мал и ссылается на кэш.</translation>
    </message>
    <message>
      <source>A CSV file with an expression for each service, a currency, a source and a date.</source>
      <translation>Файл CSV с выражением для каждой службы, валютой, источником и датой.</translation>
    </message>
    <message>
      <source>A GeoTIFF in dB(µV/m), in the stations' CRS.</source>
      <translation>GeoTIFF в дБ(мкВ/м), в системе координат станций.</translation>
    </message>
    <message>
      <source>A GeoTIFF in metres.</source>
      <translation>GeoTIFF в метрах.</translation>
    </message>
    <message>
      <source>A block of channels for each programme</source>
      <translation>Свой блок каналов для каждой программы</translation>
    </message>
    <message>
      <source>A calibration needs at least {fewest} measurements, at {places} or more different places. Add measurements.</source>
      <translation>Для калибровки нужно не менее {fewest} измерений не менее чем в {places} разных местах. Добавьте измерения.</translation>
    </message>
    <message>
      <source>A carrier is wider than the band. Check the units of both.</source>
      <translation>Полоса несущей шире полосы сети. Проверьте единицы обеих.</translation>
    </message>
    <message>
      <source>A cell has no data if it lies beyond the maximum distance, or if more than 1 km of terrain is missing on the path to it. The log then says where the terrain ends.</source>
      <translation>Ячейка остаётся без данных за пределами дальности, а также если на пути к ней не хватает более 1 км рельефа. Тогда в журнале указано, где кончается рельеф.</translation>
    </message>
    <message>
      <source>A cell has no data if too much terrain is missing around it, for example near the edge of the terrain.</source>
      <translation>Ячейка остаётся без данных, если не хватает слишком большой части этого кольца, например у края ЦМР.</translation>
    </message>
    <message>
      <source>A cell with less terrain around it has no value. Otherwise the average is taken over the available terrain.</source>
      <translation>При меньшей доле ячейка остаётся без значения. Если рельефа достаточно, но он неполон, среднее берётся по имеющемуся.</translation>
    </message>
    <message>
      <source>A channel is free if it is compatible with each other station, taken one at a time. The column summed_ok is 0 if, with the summed interference, the new station would cause unacceptable interference to another one or have a coverage probability below 0.5.</source>
      <translation>Канал свободен, если попарный запас соблюдён для каждой станции. summed_ok равен 0, если при суммарной помехе он навредит какой-либо станции или вероятность охвата новой окажется ниже 0,5.</translation>
    </message>
    <message>
      <source>A country is affected if the zone reaches it. Its figures are for the point of its border with the highest field strength, which is not always the nearest point.</source>
      <translation>Страна считается затронутой, если зона достигает её. Значения даны для точки границы с наибольшей напряжённостью поля; эта точка не обязательно ближайшая.</translation>
    </message>
    <message>
      <source>A country is listed where the field strength for 1% of the time, 10 m above its border, exceeds the trigger field strength.</source>
      <translation>Страна указана, если напряжённость поля для 1% времени на высоте 10 м на её границе превышает порог координации.</translation>
    </message>
    <message>
      <source>A directional antenna would also be acceptable: the ERP must then be lower on {count} of the 36 azimuths, by up to {reduction:.1f} dB.</source>
      <translation>Подойдёт и направленная антенна: тогда ЭИМ нужно снизить по {count} из 36 азимутов, не более чем на {reduction:.1f} дБ.</translation>
    </message>
    <message>
      <source>A feature does not fit its layer's CRS. Correct it, or the CRS.</source>
      <translation>Объект не соответствует системе координат своего слоя. Исправьте объект или систему координат.</translation>
    </message>
    <message>
      <source>A field strength map needs terrain. Select a terrain raster (DEM).</source>
      <translation>Для карты напряжённости поля нужен рельеф. Выберите растр рельефа (ЦМР).</translation>
    </message>
    <message>
      <source>A formula that uses the zone's columns and computed values such as area_km2, wt_km2 and mean_erp_dbw. The QGIS editor does not know the computed values, and may mark them as errors.</source>
      <translation>Арифметика над полями зоны и вычисляемыми величинами, например area_km2, wt_km2 и mean_erp_dbw. Редактор QGIS не знает этих величин и может отметить их как ошибки.</translation>
    </message>
    <message>
      <source>A hexagon for each site.</source>
      <translation>Шестиугольник для каждой площадки.</translation>
    </message>
    <message>
      <source>A higher-order modulation carries more bits, but needs a higher carrier-to-interference ratio and so a larger cluster. Interference is treated as noise, and is summed at the worst corner of a cell.</source>
      <translation>Чем выше позиционность, тем больше бит в символе, но тем чище нужен сигнал, а значит, больше кластер. Помехи считаются шумом и суммируются в худшем углу соты.</translation>
    </message>
    <message>
      <source>A layer of the project looks as it does in QGIS. A file has the style that was saved with it: RadioZones saves one in a GeoPackage, and beside a raster.</source>
      <translation>Слой проекта выглядит так же, как в QGIS. Для файла берётся сохранённый с ним стиль: RadioZones сохраняет его внутри GeoPackage и рядом с растром.</translation>
    </message>
    <message>
      <source>A layer that was set as '{label}' is no longer in the project. Choose it again in Project settings.</source>
      <translation>Слоя, заданного как «{label}», больше нет в проекте. Выберите его заново в настройках проекта.</translation>
    </message>
    <message>
      <source>A line for each constraint. It gives the share of the zone's radius that would be lost if both stations used the same channel.</source>
      <translation>Линия для каждого ограничения. Столбец influence — доля радиуса зоны, которая терялась бы при работе обеих станций на одном канале.</translation>
    </message>
    <message>
      <source>A line for each path, coloured by its clearance.</source>
      <translation>Линия для каждой трассы, с цветом по просвету.</translation>
    </message>
    <message>
      <source>A line for each radial, with its azimuth, average terrain height, effective antenna height and share of valid samples.</source>
      <translation>Линия для каждого радиала, с азимутом, средней высотой рельефа, эффективной высотой антенны и долей отсчётов с данными.</translation>
    </message>
    <message>
      <source>A line for each violation, with its kind. The column existing is 1 if both stations are fixed.</source>
      <translation>Линия для каждого нарушения, с его видом. existing равно 1, если обе станции закреплены.</translation>
    </message>
    <message>
      <source>A line from each interferer to the station that it affects.</source>
      <translation>Линия от каждого источника помех к станции, которой он мешает.</translation>
    </message>
    <message>
      <source>A line holds either the minimum channel separation (min_sep), or a forbidden pair of channels (chan_a and chan_b). The column pairs says how many consecutive pairs are forbidden, counting upwards from that one.</source>
      <translation>Линия содержит min_sep — наименьшую разность номеров их каналов — либо запрещённую пару, chan_a и chan_b, и следующие за ней, числом pairs.</translation>
    </message>
    <message>
      <source>A mirror of GLO-90, for land that is not published in GLO-30. By default, 'Source address' is used or, if that is empty, the public copy on AWS.</source>
      <translation>Зеркало GLO-90 для суши, которой нет в GLO-30. По умолчанию — адрес источника, если он задан, иначе открытое хранилище на AWS.</translation>
    </message>
    <message>
      <source>A network can be designed for broadcasting or land mobile. Choose such a service.</source>
      <translation>Сеть можно спроектировать для вещания или сухопутной подвижной службы. Выберите такую службу.</translation>
    </message>
    <message>
      <source>A new station on {freq:g} MHz with an antenna height of {mast:g} m cannot be computed: {cause}</source>
      <translation>Новую станцию на {freq:g} МГц с высотой подвеса {mast:g} м нельзя рассчитать: {cause}</translation>
    </message>
    <message>
      <source>A path profile needs terrain. Choose an elevation raster in 'Terrain'.</source>
      <translation>Для профиля трассы нужен рельеф. Выберите растр высот в параметре «Рельеф».</translation>
    </message>
    <message>
      <source>A place counts as served where the map's value is at least {level:g}.</source>
      <translation>Обслуживается местность, где значение на карте не меньше {level:g}.</translation>
    </message>
    <message>
      <source>A place is served if it lies in a zone. Each person is counted once, so where zones overlap, the total is less than the sum over the stations.</source>
      <translation>Место обслуживается, если оно лежит в зоне. В итоге никто не учтён дважды, поэтому при перекрытии зон он меньше суммы по станциям.</translation>
    </message>
    <message>
      <source>A place is served where the value of the map is at least {level:g}.</source>
      <translation>Обслуживается местность, где значение на карте не меньше {level:g}.</translation>
    </message>
    <message>
      <source>A plot of each of the first 100 paths.</source>
      <translation>Графики первых 100 трасс.</translation>
    </message>
    <message>
      <source>A point whose cell is empty, or is not a number, is left out.</source>
      <translation>Точка с пустым или нечисловым значением исключается.</translation>
    </message>
    <message>
      <source>A polygon for each zone and category that it reaches.</source>
      <translation>Полигон для каждой зоны и каждой категории, на которую она заходит.</translation>
    </message>
    <message>
      <source>A proposal's own row in the register is left out: {names}.</source>
      <translation>Собственная строка заявки в реестре не учитывается: {names}.</translation>
    </message>
    <message>
      <source>A radial with fewer valid terrain samples gets no effective antenna height.</source>
      <translation>Радиал, у которого меньше отсчётов с рельефом, остаётся без значения.</translation>
    </message>
    <message>
      <source>A radius of 3.5 km relative to 35 km</source>
      <translation>Радиус 3.5 км относительно 35 км</translation>
    </message>
    <message>
      <source>A radius per azimuth</source>
      <translation>Радиус по каждому азимуту</translation>
    </message>
    <message>
      <source>A raster of field strength in dB(µV/m), or of the margin in dB.</source>
      <translation>В дБ(мкВ/м) или карта запаса в дБ.</translation>
    </message>
    <message>
      <source>A received power is converted with the antenna's gain and the cable loss.</source>
      <translation>Принятая мощность пересчитывается с учётом усиления антенны и потерь в кабеле.</translation>
    </message>
    <message>
      <source>A report for the applicant. For a PDF, use the file extension .pdf.</source>
      <translation>Для заявителя. Чтобы получить PDF, дайте файлу расширение .pdf.</translation>
    </message>
    <message>
      <source>A result of 'Spectrum fees' gives the categories and the price or tariff.</source>
      <translation>Категории и цена или тариф берутся из результата алгоритма «Плата за спектр».</translation>
    </message>
    <message>
      <source>A row for each existing station. The table is empty if no station is proposed.</source>
      <translation>Строка для каждой из остальных станций. Если планируемых нет, таблица пуста.</translation>
    </message>
    <message>
      <source>A row for each proposed station and channel: its rank, whether it is acceptable, the maximum ERP, the increase that it causes in usable field strength, and its own usable field strength, area and population.</source>
      <translation>Строка на каждую заявленную станцию и канал: ранг, допустимость, наибольшая ЭИМ, вызываемый рост используемой напряжённости поля, а также собственные используемая напряжённость поля, площадь и население.</translation>
    </message>
    <message>
      <source>A row for each request and channel, with its rank. A free channel has its smallest margin (spare_db) and the station that sets it (limited_by). For other channels, blocked_by names the blocking stations.</source>
      <translation>Строка на каждую заявку и канал, с его рангом. У свободного канала даны наименьший запас (spare_db) и определяющая его станция (limited_by). У остальных в blocked_by названы мешающие станции.</translation>
    </message>
    <message>
      <source>A row for each request, with its programme, channel and frequency. The column blocked_by names the stations that block a request.</source>
      <translation>Строка на каждую заявку, с программой, каналом и частотой. В столбце blocked_by названы мешающие станции.</translation>
    </message>
    <message>
      <source>A row for each site and programme.</source>
      <translation>Строка для каждой площадки и программы.</translation>
    </message>
    <message>
      <source>A row for each station and each affected country or station, with the distance, the field strength and the margin.</source>
      <translation>Строка для каждой станции и каждой затронутой страны или станции, с расстоянием, напряжённостью поля и запасом.</translation>
    </message>
    <message>
      <source>A row for each station, in the stations' CRS. It can be used directly in 'Spectrum fees'.</source>
      <translation>Строка для каждой станции, в системе координат станций. Без изменений подходит для алгоритма «Плата за спектр».</translation>
    </message>
    <message>
      <source>A row for each station, with its trigger field strength and the countries that its zone reaches.</source>
      <translation>Строка для каждой станции, с её порогом в level_dbu и затронутыми странами.</translation>
    </message>
    <message>
      <source>A row for this plan, and estimates for cheaper and more expensive plans.</source>
      <translation>Строка для этого плана и оценки для более дешёвых и более дорогих.</translation>
    </message>
    <message>
      <source>A search then uses no site within this distance of the station.</source>
      <translation>Поиск не будет использовать площадки ближе этого расстояния от станции.</translation>
    </message>
    <message>
      <source>A single-frequency network needs a guard interval, and the service {name} has none. Choose a digital service, or design a multi-frequency network.</source>
      <translation>Одночастотной сети нужен защитный интервал, а у службы {name} его нет. Выберите цифровую службу или проектируйте многочастотную сеть.</translation>
    </message>
    <message>
      <source>A station has reached the highest allowed ERP. Raise that limit or the antenna heights, or add stations.</source>
      <translation>Одна из станций достигла наибольшей допустимой ЭИМ. Увеличьте этот предел или высоты подвеса либо добавьте станции.</translation>
    </message>
    <message>
      <source>A station with fewer valid radials is not computed. If it has enough, but not all, the missing ones are estimated and it gets a caution. Set 100 to allow no estimates.</source>
      <translation>Станция, у которой радиалов меньше, не рассчитывается. Если их достаточно, но есть не все, она рассчитывается по имеющимся, с замечанием. Задайте 100, чтобы не допускать оценок.</translation>
    </message>
    <message>
      <source>A station with no channel and no frequency is treated as a request.</source>
      <translation>Станции без канала и частоты считаются заявками.</translation>
    </message>
    <message>
      <source>A step of {step:g} km does not suit radials {length:g} km long. Choose one that gives 2 to {limit} samples.</source>
      <translation>Шаг {step:g} км не подходит для радиалов длиной {length:g} км. Выберите такой, чтобы отсчётов было от 2 до {limit}.</translation>
    </message>
    <message>
      <source>A table in this folder, such as minimum_field.csv, replaces the built-in table of the same name. You can set the folder once in the project settings.</source>
      <translation>Таблица из этой папки, например minimum_field.csv, заменяет встроенную с тем же именем. Папку можно задать один раз в настройках проекта.</translation>
    </message>
    <message>
      <source>A table with the columns channel, freq_mhz, bw_mhz and, optionally, name. It is used instead of 'Channel raster'.</source>
      <translation>Со столбцами channel, freq_mhz, bw_mhz и, по желанию, name. Заменяет выбранную сетку частот.</translation>
    </message>
    <message>
      <source>A table with the columns power_w, mast_m and cost, as for 'Optimise power and mast'. A row with beam_deg gives the price of a directional antenna. A row with existing_mast = 1 gives the price of a site on an existing mast. By default, fictional example prices are used.</source>
      <translation>Столбцы power_w, mast_m и cost, как в алгоритме «Оптимизация мощности и высоты подвеса». Строка с beam_deg задаёт цену направленной антенны, а строка с existing_mast = 1 — цену площадки с существующей мачтой. По умолчанию цены вымышленные.</translation>
    </message>
    <message>
      <source>A table with the columns power_w, mast_m and cost. A row gives the price of a transmitter, of a mast, or of both together. A row with neither gives a cost for every site. By default, fictional example prices are used.</source>
      <translation>Столбцы power_w, mast_m и cost. Строка задаёт цену передатчика, мачты, их пары, а без того и другого — каждой площадки. По умолчанию цены вымышленные.</translation>
    </message>
    <message>
      <source>A temporary layer</source>
      <translation>Временный слой</translation>
    </message>
    <message>
      <source>A text file in the chosen encoding.</source>
      <translation>Текст в выбранной кодировке.</translation>
    </message>
    <message>
      <source>A triad must be three positive whole numbers with no common divisor, such as 3,2,14.</source>
      <translation>Триада должна состоять из трёх целых положительных чисел без общего делителя, например 3,2,14.</translation>
    </message>
    <message>
      <source>A unit price or a revenue needs territory categories. Choose their layer.</source>
      <translation>Для цены за единицу или требуемой суммы платы нужны категории территории. Выберите их слой.</translation>
    </message>
    <message>
      <source>A value at or below this level counts only as an upper limit of the signal. Keep such points: without them the calibrated model predicts too much. Set it about 6 dB above the receiver's noise level.</source>
      <translation>Значение на этом уровне или ниже говорит лишь о том, что сигнал был не сильнее. Сохраняйте такие точки: без них поле будет завышено. Задайте уровень примерно на 6 дБ выше шума приёмника.</translation>
    </message>
    <message>
      <source>A zone ends at the furthest point where the field strength for 1% of time equals the trigger field strength. You can enter the trigger; by default it is that of GE06 or GE84. A zone is limited to 1,000 km, with a caution. Earth stations, and stations with an agreed coordination distance (coord_km), get a circle.</source>
      <translation>Зона кончается в последней точке, где напряжённость поля для 1% времени равна пороговой: вашей, а иначе по GE06 или GE84. На 1000 км зона обрезается, с замечанием. Для земных станций и любых станций с coord_km строится круг.</translation>
    </message>
    <message>
      <source>A zone ends at the last point where the station's field strength equals its trigger field strength, for {time:g}% of the time and a receiving antenna {height:g} m above ground. A station with a coordination distance has a circular zone, and no field strength is computed for it.</source>
      <translation>Зона заканчивается в последней точке, где напряжённость поля станции равна пороговой, для {time:g}% времени и высоты приёмной антенны {height:g} м над землёй. Для станции с координационным расстоянием строится круг, а напряжённость поля не рассчитывается.</translation>
    </message>
    <message>
      <source>A3 landscape</source>
      <translation>A3, альбомная</translation>
    </message>
    <message>
      <source>A3 portrait</source>
      <translation>A3, книжная</translation>
    </message>
    <message>
      <source>A4 landscape</source>
      <translation>A4, альбомная</translation>
    </message>
    <message>
      <source>A4 portrait</source>
      <translation>A4, книжная</translation>
    </message>
    <message>
      <source>Above the trigger field strength, dB</source>
      <translation>Выше порога, дБ</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Принять</translation>
    </message>
    <message>
      <source>Acceptable</source>
      <translation>Допустимо</translation>
    </message>
    <message>
      <source>Acceptable (1 = yes)</source>
      <translation>Допустимо (1 = да)</translation>
    </message>
    <message>
      <source>Accidental</source>
      <translation>Случайный приём</translation>
    </message>
    <message>
      <source>According to ITU-R P.1812, which uses terrain profiles, this plan covers {share:.1f}%.</source>
      <translation>По модели МСЭ-R P.1812, учитывающей рельеф, охват этого плана составляет {share:.1f}%.</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>Действие</translation>
    </message>
    <message>
      <source>Add a layer of stations, or open the demo from the RadioZones menu.</source>
      <translation>Добавьте слой станций или откройте пример из меню RadioZones.</translation>
    </message>
    <message>
      <source>Add available channels, or choose a smaller cluster or fewer programmes.</source>
      <translation>Добавьте каналы либо уменьшите кластер или число программ.</translation>
    </message>
    <message>
      <source>Add files</source>
      <translation>Добавить файлы</translation>
    </message>
    <message>
      <source>Add measurements.</source>
      <translation>Добавьте измерения.</translation>
    </message>
    <message>
      <source>Add tiles that reach 15 km further, or set 'Missing terrain' to 'Treat it as sea level'.</source>
      <translation>Добавьте тайлы ещё на 15 км вокруг или выберите для параметра «Недостающий рельеф» значение «Считать уровнем моря».</translation>
    </message>
    <message>
      <source>Add tiles, or set 'Missing terrain' to 'Treat it as sea level'.</source>
      <translation>Добавьте тайлы или выберите для параметра «Недостающий рельеф» значение «Считать уровнем моря».</translation>
    </message>
    <message>
      <source>Adds the coverage probability (ρ) to the plan, as 'Interference' computes it, with a caution where it is below 0.5. The search itself still considers only pairs of stations.</source>
      <translation>Тогда в плане будет rho, вероятность охвата по алгоритму «Расчёт помех», и предупреждение там, где она ниже 0,5. Сам поиск остаётся попарным.</translation>
    </message>
    <message>
      <source>Adjacent-channel distance, km</source>
      <translation>Расстояние для смежных каналов, км</translation>
    </message>
    <message>
      <source>Aeronautical</source>
      <translation>Воздушная служба</translation>
    </message>
    <message>
      <source>Affected countries</source>
      <translation>Затронутые страны</translation>
    </message>
    <message>
      <source>Affected countries and stations</source>
      <translation>Затронутые страны и станции</translation>
    </message>
    <message>
      <source>Affected country</source>
      <translation>Затронутая страна</translation>
    </message>
    <message>
      <source>Affected country or station</source>
      <translation>Затронутая страна или станция</translation>
    </message>
    <message>
      <source>Affected station</source>
      <translation>Затронутая станция</translation>
    </message>
    <message>
      <source>Affected stations</source>
      <translation>Затронутые станции</translation>
    </message>
    <message>
      <source>Affected stations that are close in frequency: {count}.</source>
      <translation>Затронуто других станций, близких по частоте: {count}.</translation>
    </message>
    <message>
      <source>After</source>
      <translation>После</translation>
    </message>
    <message>
      <source>Agreed coordination distance, km</source>
      <translation>Согласованное координационное расстояние, км</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Все</translation>
    </message>
    <message>
      <source>All by a common factor</source>
      <translation>Все с общим множителем</translation>
    </message>
    <message>
      <source>All channels of the site</source>
      <translation>Все каналы площадки</translation>
    </message>
    <message>
      <source>All conditions are met (1 or 0)</source>
      <translation>Все условия выполнены (1 или 0)</translation>
    </message>
    <message>
      <source>All in common steps</source>
      <translation>Все общими шагами</translation>
    </message>
    <message>
      <source>All settings</source>
      <translation>Все параметры</translation>
    </message>
    <message>
      <source>All the stations together cover only {most:.2f}%. Lower the target, or add stations.</source>
      <translation>Все станции вместе дают {most:.2f}%. Снизьте цель или добавьте станции.</translation>
    </message>
    <message>
      <source>All usable measurements are on one route, so none can be left out to validate the fit. Add routes, or clear the route column to validate on geographical blocks.</source>
      <translation>Все пригодные измерения лежат на одном маршруте, поэтому для проверки нечего исключить. Добавьте маршруты или очистите выбор столбца маршрута, чтобы проверять по участкам местности.</translation>
    </message>
    <message>
      <source>Allow all</source>
      <translation>Разрешить все</translation>
    </message>
    <message>
      <source>Allow more channels, more sites or a longer search, or lower the target.</source>
      <translation>Добавьте каналы, площадки или время либо снизьте цель.</translation>
    </message>
    <message>
      <source>Allowance for man-made noise, dB</source>
      <translation>Поправка на индустриальный шум, дБ</translation>
    </message>
    <message>
      <source>Allowed channels</source>
      <translation>Разрешённые каналы</translation>
    </message>
    <message>
      <source>Allowed cost increase, %</source>
      <translation>Допустимый рост затрат, %</translation>
    </message>
    <message>
      <source>Allowed increase of usable field strength, dB</source>
      <translation>Допустимый рост используемой напряжённости поля, дБ</translation>
    </message>
    <message>
      <source>Allowed loss of coverage, share of the radius</source>
      <translation>Допустимая потеря охвата, доля радиуса</translation>
    </message>
    <message>
      <source>Alone</source>
      <translation>Только она</translation>
    </message>
    <message>
      <source>Also check the summed interference</source>
      <translation>Проверить и по суммарной помехе</translation>
    </message>
    <message>
      <source>Also computes pairs of stations that are too far apart to interfere. This is slower, and gives the same result.</source>
      <translation>Даже слишком далёкие, чтобы влиять друг на друга. Это медленнее, а результат тот же.</translation>
    </message>
    <message>
      <source>Also protect the far side of each zone</source>
      <translation>Защищать и дальнюю сторону зоны</translation>
    </message>
    <message>
      <source>Always</source>
      <translation>Всегда</translation>
    </message>
    <message>
      <source>An antenna is directional if the station has attenuations (att_000 to att_350), a pattern file or a beamwidth (beam_deg). A pattern file or a beam is rotated to the station's azimuth.</source>
      <translation>Антенна направленная, если заданы поля от att_000 до att_350, файл диаграммы или beam_deg. В двух последних случаях она повёрнута на azimuth станции.</translation>
    </message>
    <message>
      <source>An area that several stations of a network cover is charged once, at the highest of their rates (bandwidth × time share × station weight). Stations with the same rate divide it in proportion to their own weighted areas.</source>
      <translation>За территорию, которую покрывают несколько станций одной сети, плата начисляется один раз, по наибольшей из их ставок (ширина полосы × доля времени × вес станции). Станции с равной ставкой делят её пропорционально своим взвешенным площадям.</translation>
    </message>
    <message>
      <source>An area that several stations of a network cover is counted once. Where they share one fee by net_part, rounding differences are distributed by the largest remainder method.</source>
      <translation>Территория, которую покрывают несколько станций сети, учитывается один раз. Если они делят общую плату по net_part, оставшиеся сотые распределяются по наибольшим остаткам.</translation>
    </message>
    <message>
      <source>An arrow for each station that moved.</source>
      <translation>Стрелка для каждой перенесённой станции.</translation>
    </message>
    <message>
      <source>An existing station receives unacceptable interference if its usable field strength rises by more than {accepted:g} dB at a test point. The test points lie at every degree of azimuth on the edge of its zone without interference, and in the area that it would lose.</source>
      <translation>Помеха существующей станции недопустима, если в контрольной точке её используемая напряжённость поля растёт более чем на {accepted:g} дБ. Контрольные точки лежат через каждый градус на границе её зоны без помех и на территории, которую она потеряла бы.</translation>
    </message>
    <message>
      <source>An input of '{name}' is gone, and one of the same name was taken.</source>
      <translation>Часть исходных данных слоя «{name}» не найдена, взяты одноимённые.</translation>
    </message>
    <message>
      <source>An interferer's nuisance field strength is its field strength plus the protection ratio and the location correction, minus the receiving antenna's discrimination. The worse of two cases is used: steady interference, and tropospheric interference for {time:g}% of the time. The nuisance field strengths are combined {summation} into the usable field strength, which is never below the minimum field strength. A station serves the area where its own field strength reaches the usable field strength.</source>
      <translation>Мешающее поле станции — это её напряжённость поля плюс защитное отношение и поправка на местоположения, минус избирательность приёмной антенны. Берётся худший из двух случаев: постоянная помеха и тропосферная, для {time:g}% времени. Мешающие поля сводятся {summation} в используемую напряжённость поля, которая не бывает ниже минимальной. Станция обслуживает территорию, где её собственная напряжённость поля достигает используемой.</translation>
    </message>
    <message>
      <source>An interfering field strength is for a small percentage of the time and 50% of the locations. The single message and mobile modes of Longley-Rice cannot give that. Set the mode of variability to 'Broadcast'.</source>
      <translation>Напряжённость мешающего поля берётся для малого процента времени и 50% местоположений. Режимы одиночного сообщения и подвижной связи модели Лонгли — Райса этого не дают. Выберите режим изменчивости «Радиовещание».</translation>
    </message>
    <message>
      <source>An interfering field strength must be the outdoor median. Leave the location and situation percentages (LOCATION_PCT, ITM_SITUATION_PCT) at 50, and the building entry loss (ENTRY_LOSS_DB) at 0. Add such margins to the minimum field strength instead.</source>
      <translation>Мешающее поле берётся медианным, вне помещений. Оставьте проценты мест и ситуаций (LOCATION_PCT, ITM_SITUATION_PCT) равными 50, а потери на проникновение в здание (ENTRY_LOSS_DB) — 0. Такие запасы включите в минимальную напряжённость поля.</translation>
    </message>
    <message>
      <source>Analogue TV</source>
      <translation>Аналоговое ТВ</translation>
    </message>
    <message>
      <source>Another station is affected if its site is in the zone, and either a protection ratio is defined for its frequency offset or the two bands touch. That includes the adjacent and image channels. A station with no frequency is always listed.</source>
      <translation>Другая станция считается затронутой, если она расположена в зоне и для её частотной расстройки задано защитное отношение либо полосы частот соприкасаются. Сюда входят соседние и зеркальные каналы. Станция без частоты перечисляется всегда.</translation>
    </message>
    <message>
      <source>Another station is affected if its site is in the zone, and its frequency is within {offset:g} MHz. A station with no frequency is always listed.</source>
      <translation>Другая станция считается затронутой, если она расположена в зоне, а расстройка не превышает {offset:g} МГц. Станция без частоты перечисляется всегда.</translation>
    </message>
    <message>
      <source>Antenna</source>
      <translation>Антенна</translation>
    </message>
    <message>
      <source>Antenna azimuth, °</source>
      <translation>Азимут антенны, °</translation>
    </message>
    <message>
      <source>Antenna gain</source>
      <translation>Усиление антенны</translation>
    </message>
    <message>
      <source>Antenna gain, dBd</source>
      <translation>Усиление антенны, дБд</translation>
    </message>
    <message>
      <source>Antenna height above ground</source>
      <translation>Высота антенны над землёй</translation>
    </message>
    <message>
      <source>Antenna height above ground of the new station, m</source>
      <translation>Высота подвеса антенны новой станции, м</translation>
    </message>
    <message>
      <source>Antenna height above ground, m</source>
      <translation>Высота подвеса антенны, м</translation>
    </message>
    <message>
      <source>Antenna height above sea level</source>
      <translation>Высота антенны над уровнем моря</translation>
    </message>
    <message>
      <source>Antenna height above sea level, m</source>
      <translation>Высота антенны над уровнем моря, м</translation>
    </message>
    <message>
      <source>Antenna height at the points, m</source>
      <translation>Высота антенны в точках, м</translation>
    </message>
    <message>
      <source>Antenna heights above ground, m</source>
      <translation>Высоты подвеса, м</translation>
    </message>
    <message>
      <source>Area in no category, km²</source>
      <translation>Площадь вне категорий, км²</translation>
    </message>
    <message>
      <source>Area lost, km²</source>
      <translation>Потеря площади, км²</translation>
    </message>
    <message>
      <source>Area not covered, km²</source>
      <translation>Непокрытая площадь, км²</translation>
    </message>
    <message>
      <source>Area of the region, km²</source>
      <translation>Площадь региона, км²</translation>
    </message>
    <message>
      <source>Area of the zone</source>
      <translation>Площадь зоны</translation>
    </message>
    <message>
      <source>Area of the zone in the territory categories, or the whole area if no categories are given</source>
      <translation>Площадь зоны в пределах категорий территории, а если они не заданы — вся площадь</translation>
    </message>
    <message>
      <source>Area of the zone outside every category</source>
      <translation>Площадь зоны вне всех категорий</translation>
    </message>
    <message>
      <source>Area of the zone, weighted by the categories</source>
      <translation>Площадь зоны с учётом весов категорий</translation>
    </message>
    <message>
      <source>Area served after, km²</source>
      <translation>Обслуживаемая площадь после, км²</translation>
    </message>
    <message>
      <source>Area served before, km²</source>
      <translation>Обслуживаемая площадь до, км²</translation>
    </message>
    <message>
      <source>Area served by it alone, km²</source>
      <translation>Площадь, обслуживаемая только ею, км²</translation>
    </message>
    <message>
      <source>Area served by this station only, km²</source>
      <translation>Площадь, обслуживаемая только ею, км²</translation>
    </message>
    <message>
      <source>Area served, %</source>
      <translation>Охват площади, %</translation>
    </message>
    <message>
      <source>Area served, km²</source>
      <translation>Обслуживаемая площадь, км²</translation>
    </message>
    <message>
      <source>Area without interference, km²</source>
      <translation>Площадь зоны без учёта помех, км²</translation>
    </message>
    <message>
      <source>Area, km²</source>
      <translation>Площадь, км²</translation>
    </message>
    <message>
      <source>Areas are measured on the WGS 84 ellipsoid, regardless of the CRS and the project's ellipsoid. The tariffs that come with the plugin are dated examples, not current law.</source>
      <translation>Площади истинные, на WGS 84, при любой системе координат и эллипсоиде проекта. Тарифы, поставляемые с модулем, — датированные примеры, а не действующие нормы.</translation>
    </message>
    <message>
      <source>Areas are true areas on WGS 84. Fees are rounded half up to a hundredth.</source>
      <translation>Площади истинные, на WGS 84. Плата округляется до сотых, половина — в большую сторону.</translation>
    </message>
    <message>
      <source>As in_km2, for the union of the zones of the station's network</source>
      <translation>То же, что in_km2, для объединения зон сети, в которую входит станция</translation>
    </message>
    <message>
      <source>Assign channels</source>
      <translation>Присвоение каналов</translation>
    </message>
    <message>
      <source>Assign channels in the same run</source>
      <translation>Назначить каналы в том же запуске</translation>
    </message>
    <message>
      <source>Assigned</source>
      <translation>Присвоено</translation>
    </message>
    <message>
      <source>Assigns channels to the stations so that all constraints between them are met.</source>
      <translation>Присваивает каждой станции запрошенные каналы так, чтобы не нарушить ни одного ограничения.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>At azimuth {azimuth}°:</source>
      <translation>По азимуту {azimuth}°:</translation>
    </message>
    <message>
      <source>At the borders</source>
      <translation>На границах</translation>
    </message>
    <message>
      <source>At the edge of the zone</source>
      <translation>На границе зоны</translation>
    </message>
    <message>
      <source>At the requested ERP it would serve {area} km², which is {share:.0f}% of its zone without interference. Its usable field strength is {usable:.1f} dB(µV/m).</source>
      <translation>При заявленной ЭИМ она обслужит {area} км², то есть {share:.0f}% своей зоны без помех. Её используемая напряжённость поля — {usable:.1f} дБ(мкВ/м).</translation>
    </message>
    <message>
      <source>At this limit, the best plan found so far is returned. Reading and writing the data take extra time.</source>
      <translation>Когда время истекает, возвращается лучший из найденных планов. Чтение и запись в это время не входят.</translation>
    </message>
    <message>
      <source>At {freq:g} MHz the best spacing is {spacing:g} kHz: one programme needs {band:g} MHz.</source>
      <translation>На {freq:g} МГц лучший шаг сетки — {spacing:g} кГц: на одну программу нужно {band:g} МГц.</translation>
    </message>
    <message>
      <source>At {radius:g} km {name} gives the most channels, at a spacing of {spacing:g}%.</source>
      <translation>При радиусе {radius:g} км больше всего каналов даёт {name} с разносом {spacing:g}%.</translation>
    </message>
    <message>
      <source>Attenuation</source>
      <translation>Ослабление</translation>
    </message>
    <message>
      <source>Attenuation at {azimuth}°, dB</source>
      <translation>Ослабление по азимуту {azimuth}°, дБ</translation>
    </message>
    <message>
      <source>Audio signal-to-noise ratio, dB</source>
      <translation>Отношение сигнал/шум по звуку, дБ</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <source>Automatic (metres if not stated)</source>
      <translation>Автоматически (метры, если не указано)</translation>
    </message>
    <message>
      <source>Available channels</source>
      <translation>Доступные каналы</translation>
    </message>
    <message>
      <source>Avoid local oscillator interference</source>
      <translation>Избегать частот гетеродинов приёмников</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Азимут</translation>
    </message>
    <message>
      <source>Azimuth of the move, °</source>
      <translation>Азимут переноса, °</translation>
    </message>
    <message>
      <source>Azimuth of the rows, °</source>
      <translation>Азимут рядов, °</translation>
    </message>
    <message>
      <source>Azimuth, °</source>
      <translation>Азимут, °</translation>
    </message>
    <message>
      <source>Band for one programme, MHz</source>
      <translation>Полоса на одну программу, МГц</translation>
    </message>
    <message>
      <source>Bandwidth of the return direction, MHz</source>
      <translation>Ширина полосы обратного направления, МГц</translation>
    </message>
    <message>
      <source>Bandwidth, MHz</source>
      <translation>Ширина полосы, МГц</translation>
    </message>
    <message>
      <source>Basic transmission loss, dB</source>
      <translation>Основные потери передачи, дБ</translation>
    </message>
    <message>
      <source>Basis of the constraints</source>
      <translation>Основа ограничений</translation>
    </message>
    <message>
      <source>Basis of the effective heights</source>
      <translation>Исходные данные эффективных высот</translation>
    </message>
    <message>
      <source>Beamwidth</source>
      <translation>Ширина луча</translation>
    </message>
    <message>
      <source>Beamwidth and azimuth</source>
      <translation>Ширина луча и азимут</translation>
    </message>
    <message>
      <source>Beamwidth, °</source>
      <translation>Ширина луча, °</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>До</translation>
    </message>
    <message>
      <source>Below 0 m</source>
      <translation>Ниже 0 м</translation>
    </message>
    <message>
      <source>Below the noise floor</source>
      <translation>Ниже уровня шума</translation>
    </message>
    <message>
      <source>Below the noise floor (1 = yes)</source>
      <translation>Ниже уровня шума (1 = да)</translation>
    </message>
    <message>
      <source>Below the requested ERP, dB</source>
      <translation>Ниже заявленной, дБ</translation>
    </message>
    <message>
      <source>Below {high:g} {unit}</source>
      <translation>Ниже {high:g} {unit}</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>Лучший</translation>
    </message>
    <message>
      <source>Best antenna height, m</source>
      <translation>Лучшая высота подвеса, м</translation>
    </message>
    <message>
      <source>Best option (1 = yes)</source>
      <translation>Лучший вариант (1 = да)</translation>
    </message>
    <message>
      <source>Best plan so far</source>
      <translation>Лучший из найденных планов</translation>
    </message>
    <message>
      <source>Best plans found</source>
      <translation>Лучшие найденные планы</translation>
    </message>
    <message>
      <source>Best server</source>
      <translation>Лучшая станция</translation>
    </message>
    <message>
      <source>Best spacing at the first frequency, kHz</source>
      <translation>Лучший шаг сетки на первой частоте, кГц</translation>
    </message>
    <message>
      <source>Best utilisation factor (m)</source>
      <translation>Лучший коэффициент использования (m)</translation>
    </message>
    <message>
      <source>Billed bandwidth, MHz</source>
      <translation>Оплачиваемая полоса, МГц</translation>
    </message>
    <message>
      <source>Bit error rate</source>
      <translation>Вероятность ошибки на бит</translation>
    </message>
    <message>
      <source>Bit rate of one channel, kbit/s</source>
      <translation>Скорость одного канала, кбит/с</translation>
    </message>
    <message>
      <source>Bits per symbol</source>
      <translation>Бит на символ</translation>
    </message>
    <message>
      <source>Blocking stations</source>
      <translation>Препятствующие станции</translation>
    </message>
    <message>
      <source>Blue: the area served. Triangles: stations, with the direction of each directional antenna.</source>
      <translation>Синее — обслуживаемая местность. Треугольники — станции, с направлением луча, если он есть.</translation>
    </message>
    <message>
      <source>Blue: the zones after placement. Red: the gaps in coverage. Arrows: the moves of the stations.</source>
      <translation>Синее — зоны после размещения. Красное — непокрытые участки. Стрелки — переносы.</translation>
    </message>
    <message>
      <source>Borders</source>
      <translation>Границы</translation>
    </message>
    <message>
      <source>Borders and coasts are approximate, from QGIS's world map.</source>
      <translation>Границы и береговая линия приблизительны и взяты с карты мира QGIS.</translation>
    </message>
    <message>
      <source>Both '{one}' and '{other}' are given, and each sets the fees. Keep one of them. With a tariff or an expression, leave the unit price at 1.</source>
      <translation>Заданы и «{one}», и «{other}», а каждый из этих параметров определяет плату. Оставьте один. При тарифе или выражении оставьте цену за единицу равной 1.</translation>
    </message>
    <message>
      <source>Both stations are fixed (1 = yes)</source>
      <translation>Обе станции закреплены (1 = да)</translation>
    </message>
    <message>
      <source>Broadcast</source>
      <translation>Радиовещание</translation>
    </message>
    <message>
      <source>Budget (instead of a target)</source>
      <translation>Бюджет (вместо целевого покрытия)</translation>
    </message>
    <message>
      <source>Building entry loss, dB</source>
      <translation>Потери на проникновение в здание, дБ</translation>
    </message>
    <message>
      <source>By categories and a unit price</source>
      <translation>По категориям и цене за единицу</translation>
    </message>
    <message>
      <source>By default 10 m for suburban, 15 m for urban and 20 m for dense urban surroundings. It is not used for rural surroundings.</source>
      <translation>По умолчанию 10 м в пригороде, 15 м в городе и 20 м в плотной застройке. Для сельской местности не используется.</translation>
    </message>
    <message>
      <source>By default 100 m near the station, and about 1% of the distance far from it.</source>
      <translation>По умолчанию 100 м вблизи станции и около 1% расстояния вдали от неё.</translation>
    </message>
    <message>
      <source>By default 246 for DAB, 224 for DVB-T and T2, and none for analogue services.</source>
      <translation>По умолчанию 246 для DAB, 224 для DVB-T и T2; у аналоговых служб его нет.</translation>
    </message>
    <message>
      <source>By default 3 to 5 km, and more in a large territory. The positions of the best sites are then refined.</source>
      <translation>По умолчанию от 3 до 5 км, а на большой территории больше. Лучшие затем уточняются.</translation>
    </message>
    <message>
      <source>By default WGS 84, or the CRS of the imported layer. The output is always in EPSG:4326.</source>
      <translation>Пусто — WGS 84 или собственная СК слоя. Результат всегда в EPSG:4326.</translation>
    </message>
    <message>
      <source>By default radiozones/terrain in your QGIS profile.</source>
      <translation>По умолчанию — radiozones/terrain в вашем профиле QGIS.</translation>
    </message>
    <message>
      <source>By default, another station is listed if a protection ratio applies at its offset, including image channels, or if the two bandwidths touch. A station with no frequency is always listed.</source>
      <translation>Если не задано — в пределах действия защитных отношений, включая зеркальные каналы, или пока полосы частот соприкасаются. Станция без частоты перечисляется всегда.</translation>
    </message>
    <message>
      <source>By default, half the radius.</source>
      <translation>По умолчанию половина радиуса.</translation>
    </message>
    <message>
      <source>By default, it depends on the wanted station's service: 50 for analogue services, 95 for DVB-T and DVB-T2, and 99 for DAB. At 50, no location correction is added to the protection ratio.</source>
      <translation>По умолчанию по службе полезной станции: 50 для аналоговых служб, 95 для DVB-T и DVB-T2 и 99 для DAB. При 50 защитное отношение берётся без поправки.</translation>
    </message>
    <message>
      <source>By default, it is chosen from the size of the zones. The reported coverage does not depend on it.</source>
      <translation>По умолчанию подбирается по размеру зон. Итоговое покрытие от неё не зависит.</translation>
    </message>
    <message>
      <source>By default, the column 'category' or 'name' is used. Without either, the feature id is used.</source>
      <translation>Если не выбрано — поле category или name, иначе идентификатор объекта.</translation>
    </message>
    <message>
      <source>By default, the column 'name' is used.</source>
      <translation>По умолчанию используется столбец «name».</translation>
    </message>
    <message>
      <source>By default, the column 'weight' is used. Without it, every weight is 1.</source>
      <translation>Если не выбрано — поле weight, иначе везде 1.</translation>
    </message>
    <message>
      <source>By default, the minimum field strength of the map's stations, or 0 dB for a map of the margin.</source>
      <translation>Если не задано: минимальная напряжённость поля станций карты или 0 для запаса в дБ.</translation>
    </message>
    <message>
      <source>By default, the names of the layers.</source>
      <translation>Если не задан — названия слоёв.</translation>
    </message>
    <message>
      <source>By default, the preset for the service and the band. A value in a station's column trig_dbu takes priority.</source>
      <translation>Если не задана — из справочника, по службе и диапазону. Собственное trig_dbu станции имеет приоритет.</translation>
    </message>
    <message>
      <source>By default, the preset for the service. It also applies to the existing stations that add to the coverage, but not to the others.</source>
      <translation>По умолчанию — для службы. Из существующих станций это значение получают только те, что обслуживают территорию.</translation>
    </message>
    <message>
      <source>By default, the typical value for the system is used. The report lists all values.</source>
      <translation>Если не задано, берётся типовое значение для системы. Все они перечислены в отчёте.</translation>
    </message>
    <message>
      <source>By default, the whole terrain. Terrain outside the extent is still used for the average.</source>
      <translation>По умолчанию весь рельеф. Местность за пределами охвата всё равно входит в среднее.</translation>
    </message>
    <message>
      <source>By service</source>
      <translation>По службе</translation>
    </message>
    <message>
      <source>By station</source>
      <translation>По данным станции</translation>
    </message>
    <message>
      <source>By the stations' service</source>
      <translation>По службе станций</translation>
    </message>
    <message>
      <source>By their usual names</source>
      <translation>По обычным именам</translation>
    </message>
    <message>
      <source>COLUMNS names '{name}', which is not a station property. Write it as 'mast_m = Height; lat = Y'.</source>
      <translation>В COLUMNS указано «{name}», но такого свойства у станций нет. Пишите так: «mast_m = Height; lat = Y».</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>Система координат списка</translation>
    </message>
    <message>
      <source>CRS of the map</source>
      <translation>Система координат карты</translation>
    </message>
    <message>
      <source>CSV files</source>
      <translation>Файлы CSV</translation>
    </message>
    <message>
      <source>CSV,Excel,xlsx,ods,register,list,notice,radio</source>
      <translation>CSV,Excel,xlsx,ods,реестр,список,заявка МСЭ,радио</translation>
    </message>
    <message>
      <source>Cable loss of the measuring receiver, dB</source>
      <translation>Потери в кабеле измерительного приёмника, дБ</translation>
    </message>
    <message>
      <source>Cache folder</source>
      <translation>Папка кэша</translation>
    </message>
    <message>
      <source>Calculates each station's fee from the territory that its zone occupies.</source>
      <translation>Начисляет каждой станции плату за территорию, которую занимает её зона.</translation>
    </message>
    <message>
      <source>Calculation: {text}.</source>
      <translation>Расчёт: {text}.</translation>
    </message>
    <message>
      <source>Calibrate a propagation model</source>
      <translation>Калибровка модели распространения</translation>
    </message>
    <message>
      <source>Calibrated field strength, dB(µV/m)</source>
      <translation>Напряжённость поля после калибровки, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Calibrated minus measured, dB</source>
      <translation>Расчёт после калибровки минус измерение, дБ</translation>
    </message>
    <message>
      <source>Calibrated, cross-validated</source>
      <translation>С калибровкой, перекрёстная проверка</translation>
    </message>
    <message>
      <source>Calibration '{name}' of {model}: measured at {band} MHz and {distances} km, with the receiver at {heights} m.</source>
      <translation>Калибровка «{name}» модели {model}: измерения на {band} МГц и {distances} км, высота приёмной антенны {heights} м.</translation>
    </message>
    <message>
      <source>Calibration file</source>
      <translation>Файл калибровки</translation>
    </message>
    <message>
      <source>Calibration improves the predictions (1 or 0)</source>
      <translation>Калибровка улучшает расчёт (1 или 0)</translation>
    </message>
    <message>
      <source>Calibration of a propagation model</source>
      <translation>Калибровка модели распространения</translation>
    </message>
    <message>
      <source>Calibration report</source>
      <translation>Отчёт о калибровке</translation>
    </message>
    <message>
      <source>Candidate sites</source>
      <translation>Возможные площадки</translation>
    </message>
    <message>
      <source>Candidate sites left out because they are in an excluded area, have no terrain or are duplicates: {count}.</source>
      <translation>Пропущены площадки, которые лежат в запретных областях, не имеют рельефа или повторяют другие: {count}.</translation>
    </message>
    <message>
      <source>Candidate sites: {sites}. Demand points in the search: {points}.</source>
      <translation>Возможных площадок: {sites}. Точек спроса в поиске: {points}.</translation>
    </message>
    <message>
      <source>Carrier bandwidth, kHz</source>
      <translation>Полоса несущей, кГц</translation>
    </message>
    <message>
      <source>Carrier spacing, % of the bandwidth</source>
      <translation>Разнос несущих, % от ширины полосы</translation>
    </message>
    <message>
      <source>Carrier spacing, kHz</source>
      <translation>Шаг сетки частот, кГц</translation>
    </message>
    <message>
      <source>Carrier spacings, % of the carrier bandwidth</source>
      <translation>Разносы, % от полосы несущей</translation>
    </message>
    <message>
      <source>Carrier spacings, kHz</source>
      <translation>Шаги сетки частот, кГц</translation>
    </message>
    <message>
      <source>Categories</source>
      <translation>Категории</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Категория</translation>
    </message>
    <message>
      <source>Category weight</source>
      <translation>Вес категории</translation>
    </message>
    <message>
      <source>Cause of the constraint</source>
      <translation>Причина ограничения</translation>
    </message>
    <message>
      <source>Caution for a station: {text}</source>
      <translation>Замечание для станции: {text}</translation>
    </message>
    <message>
      <source>Caution: {text}</source>
      <translation>Замечание: {text}</translation>
    </message>
    <message>
      <source>Cautions</source>
      <translation>Предупреждения</translation>
    </message>
    <message>
      <source>Cell radii, km</source>
      <translation>Радиусы соты, км</translation>
    </message>
    <message>
      <source>Cell size of terrain-based zones, m</source>
      <translation>Размер ячейки зон, учитывающих рельеф, м</translation>
    </message>
    <message>
      <source>Cell size of the margin raster, m</source>
      <translation>Ячейка растра запаса, м</translation>
    </message>
    <message>
      <source>Cell size of the search grid, m</source>
      <translation>Ячейка сетки поиска, м</translation>
    </message>
    <message>
      <source>Cell size, m</source>
      <translation>Размер ячейки, м</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Соты</translation>
    </message>
    <message>
      <source>Cells around which missing terrain was taken as sea: {count}. If it is really land, their values are too high.</source>
      <translation>Ячеек, вокруг которых недостающий рельеф принят за море: {count}. Там, где это суша, их значения завышены.</translation>
    </message>
    <message>
      <source>Cells of {cell:.4g} m would make a raster of {count:.0f} million cells, and the limit is {limit:.0f} million. Choose cells of {fitting:g} m or more, or a smaller area.</source>
      <translation>При ячейке {cell:.4g} м в растре будет {count:.0f} млн ячеек, а предел — {limit:.0f} млн. Выберите ячейку от {fitting:g} м или меньшую территорию.</translation>
    </message>
    <message>
      <source>Cells of {cell:g} m would make a grid of {count:.3g} cells, and the limit is {limit}. Choose cells of {least} m or more, or leave the size empty.</source>
      <translation>При ячейке {cell:g} м число ячеек сетки составит {count:.3g}, а предел — {limit}. Выберите ячейку от {least} м или не задавайте размер.</translation>
    </message>
    <message>
      <source>Cells with too little terrain around them: {count}.</source>
      <translation>Ячеек, вокруг которых слишком мало рельефа: {count}.</translation>
    </message>
    <message>
      <source>Change of power, dB</source>
      <translation>Изменение мощности, дБ</translation>
    </message>
    <message>
      <source>Channel</source>
      <translation>Канал</translation>
    </message>
    <message>
      <source>Channel arrangement for several programmes</source>
      <translation>Распределение каналов для нескольких программ</translation>
    </message>
    <message>
      <source>Channel by channel</source>
      <translation>Канал за каналом</translation>
    </message>
    <message>
      <source>Channel constraints</source>
      <translation>Ограничения на каналы</translation>
    </message>
    <message>
      <source>Channel is free (1 = yes)</source>
      <translation>Канал свободен (1 = да)</translation>
    </message>
    <message>
      <source>Channel name</source>
      <translation>Название канала</translation>
    </message>
    <message>
      <source>Channel of station A</source>
      <translation>Канал станции А</translation>
    </message>
    <message>
      <source>Channel of station B</source>
      <translation>Канал станции Б</translation>
    </message>
    <message>
      <source>Channel raster</source>
      <translation>Сетка частот</translation>
    </message>
    <message>
      <source>Channel separations forbidden between neighbours</source>
      <translation>Запрещённые разносы между соседями</translation>
    </message>
    <message>
      <source>Channels</source>
      <translation>Каналы</translation>
    </message>
    <message>
      <source>Channels examined: {count}. Acceptable: {accepted}. The results below are for {channel}.</source>
      <translation>Проверено каналов: {count}. Из них допустимых: {accepted}. Далее рассматривается: {channel}.</translation>
    </message>
    <message>
      <source>Channels on one site, or on neighbouring ones, differ by {steps}.</source>
      <translation>Каналы на одной или соседних площадках отличаются на {steps}.</translation>
    </message>
    <message>
      <source>Channels per MHz and km²</source>
      <translation>Каналов на МГц и км²</translation>
    </message>
    <message>
      <source>Channels per station</source>
      <translation>Каналов на станцию</translation>
    </message>
    <message>
      <source>Channels used</source>
      <translation>Использовано каналов</translation>
    </message>
    <message>
      <source>Channels used: {order}. Span: {span}.</source>
      <translation>Использовано каналов: {order}. Размах: {span}.</translation>
    </message>
    <message>
      <source>Channels were assigned to {count} stations. Number of different channels: {used}.</source>
      <translation>Станций, получивших каналы: {count}. Различных каналов: {used}.</translation>
    </message>
    <message>
      <source>Channels, relative to {name}</source>
      <translation>Число каналов относительно {name}</translation>
    </message>
    <message>
      <source>Charge a whole zone at the category of its largest part</source>
      <translation>Начислять за всю зону по категории её наибольшей части</translation>
    </message>
    <message>
      <source>Check a frequency plan</source>
      <translation>Проверка частотного плана</translation>
    </message>
    <message>
      <source>Check it against</source>
      <translation>Проверить для станций</translation>
    </message>
    <message>
      <source>Check the column status. It holds 'ok', or 'ok: ' with a caution (for example, that some terrain is missing), or the reason why the station has no result.</source>
      <translation>Смотрите поле status. В нём «ok»; либо «ok: » и замечание, например о том, что рельеф кончается слишком близко; либо причина, по которой у станции нет результата.</translation>
    </message>
    <message>
      <source>Check {number}: stations {count}, cost {cost:.10g}, coverage {share:.2f}% by the zones and {paths:.2f}% by individual path profiles.</source>
      <translation>Проверка {number}: станций {count}, стоимость {cost:.10g}, покрытие {share:.2f}% по зонам и {paths:.2f}% по отдельным трассам.</translation>
    </message>
    <message>
      <source>Checking the terrain…</source>
      <translation>Проверка рельефа…</translation>
    </message>
    <message>
      <source>Checks whether a new or modified station causes unacceptable interference to the stations in the register, and finds its permissible ERP.</source>
      <translation>Определяет, вредит ли новая или изменённая станция станциям реестра и какую ЭИМ ей можно разрешить.</translation>
    </message>
    <message>
      <source>Choice among free channels</source>
      <translation>Выбор среди свободных каналов</translation>
    </message>
    <message>
      <source>Choose a column only where it is not found by its usual name.</source>
      <translation>Выбирайте столбец, только если он не находится по обычному имени.</translation>
    </message>
    <message>
      <source>Choose a layer of categories, or run 'Spectrum fees'.</source>
      <translation>Выберите слой категорий или запустите алгоритм «Плата за спектр».</translation>
    </message>
    <message>
      <source>Choose a pattern file.</source>
      <translation>Выберите файл диаграммы направленности.</translation>
    </message>
    <message>
      <source>Choose line offsets</source>
      <translation>Выбирать СНЧ</translation>
    </message>
    <message>
      <source>Choose polarisations</source>
      <translation>Выбирать поляризацию</translation>
    </message>
    <message>
      <source>Choose the population as a layer or as a raster, and not both.</source>
      <translation>Задайте население либо слоем, либо растром.</translation>
    </message>
    <message>
      <source>Choose the stations as they were, to compare them with those above.</source>
      <translation>Выберите прежний слой станций, чтобы сравнить его с указанным выше.</translation>
    </message>
    <message>
      <source>Chooses a transmitter power and an antenna height for each station from a price list, for the lowest cost per km² served.</source>
      <translation>Выбирает для каждой станции передатчик и мачту из прейскуранта так, чтобы затраты на км² обслуживаемой площади были наименьшими.</translation>
    </message>
    <message>
      <source>Chooses among existing sites: either a given number with maximum coverage, or the fewest that reach a target coverage.</source>
      <translation>Выбирает из существующих мачт несколько, дающих наибольшее покрытие, или наименьшее их число, достигающее цели.</translation>
    </message>
    <message>
      <source>Chooses horizontal or vertical polarisation for stations whose channel is not fixed. Mixed polarisation is kept.</source>
      <translation>Выбирает горизонтальную или вертикальную поляризацию для станций без закреплённого канала. Смешанная поляризация сохраняется.</translation>
    </message>
    <message>
      <source>Chooses the number of stations, their sites, and each one's antenna height, transmitter, antenna and channel. It finds the cheapest network that reaches a target coverage, or the highest coverage within a budget.</source>
      <translation>Выбирает, сколько станций построить и где, а для каждой — мачту, передатчик, антенну и канал: самую дешёвую сеть, достигающую цели, или наибольшее покрытие в пределах бюджета.</translation>
    </message>
    <message>
      <source>Chosen stations</source>
      <translation>Выбранные станции</translation>
    </message>
    <message>
      <source>Circle</source>
      <translation>Круг</translation>
    </message>
    <message>
      <source>Clear line of sight</source>
      <translation>Открытая трасса</translation>
    </message>
    <message>
      <source>Click or drag a station</source>
      <translation>Выбрать или перетащить станцию</translation>
    </message>
    <message>
      <source>Click the location on the map, then enter the station's ERP and antenna height.</source>
      <translation>Укажите её на карте и введите ЭИМ и высоту.</translation>
    </message>
    <message>
      <source>Click to choose a radial</source>
      <translation>Щёлкните, чтобы выбрать радиал</translation>
    </message>
    <message>
      <source>Cluster size</source>
      <translation>Размерность кластера</translation>
    </message>
    <message>
      <source>Clutter</source>
      <translation>Местные предметы</translation>
    </message>
    <message>
      <source>Clutter class at the receiver</source>
      <translation>Тип местности в точке приёма</translation>
    </message>
    <message>
      <source>Co-channel distance (instead of a cluster size), km</source>
      <translation>Расстояние совмещённого канала (вместо кластера), км</translation>
    </message>
    <message>
      <source>Co-channel distance, km</source>
      <translation>Расстояние совмещённого канала, км</translation>
    </message>
    <message>
      <source>Co-channel protection margin, dB</source>
      <translation>Запас по защите в совмещённом канале, дБ</translation>
    </message>
    <message>
      <source>Co-channel protection ratio</source>
      <translation>Защитное отношение по совмещённому каналу</translation>
    </message>
    <message>
      <source>Co-site distance, km</source>
      <translation>Размер одной площадки, км</translation>
    </message>
    <message>
      <source>Co-site separation, channels</source>
      <translation>Разнос на одной площадке, каналов</translation>
    </message>
    <message>
      <source>Coast station</source>
      <translation>Береговая станция</translation>
    </message>
    <message>
      <source>Cold, such as the North Sea</source>
      <translation>Холодное, как Северное</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Столбец</translation>
    </message>
    <message>
      <source>Column mapping</source>
      <translation>Сопоставление столбцов</translation>
    </message>
    <message>
      <source>Column with the category name</source>
      <translation>Столбец с названием категории</translation>
    </message>
    <message>
      <source>Column with the category weight</source>
      <translation>Столбец с весом категории</translation>
    </message>
    <message>
      <source>Column with the country name</source>
      <translation>Столбец с названием страны</translation>
    </message>
    <message>
      <source>Column with the licensee</source>
      <translation>Столбец с лицензиатом</translation>
    </message>
    <message>
      <source>Column with the measured level</source>
      <translation>Столбец с измеренным уровнем</translation>
    </message>
    <message>
      <source>Column with the measured station</source>
      <translation>Столбец с измеренной станцией</translation>
    </message>
    <message>
      <source>Column with the network</source>
      <translation>Столбец с сетью</translation>
    </message>
    <message>
      <source>Column with the population</source>
      <translation>Столбец с численностью населения</translation>
    </message>
    <message>
      <source>Column with the population or demand</source>
      <translation>Столбец с населением или спросом</translation>
    </message>
    <message>
      <source>Column with the region name</source>
      <translation>Столбец с названием региона</translation>
    </message>
    <message>
      <source>Column with the route</source>
      <translation>Столбец с маршрутом</translation>
    </message>
    <message>
      <source>Column {number}</source>
      <translation>Столбец {number}</translation>
    </message>
    <message>
      <source>Column: {label}</source>
      <translation>Столбец: {label}</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Столбцы</translation>
    </message>
    <message>
      <source>Columns kept unchanged: {names}</source>
      <translation>Столбцы, сохранённые без изменений: {names}</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Сравнение</translation>
    </message>
    <message>
      <source>Comparison with published values, using each system's typical inputs</source>
      <translation>Сравнение с опубликованными значениями при типовых данных каждой системы</translation>
    </message>
    <message>
      <source>Comparison with the paper</source>
      <translation>Сравнение со статьёй</translation>
    </message>
    <message>
      <source>Comparison with the paper, using its inputs</source>
      <translation>Сравнение со статьёй при её исходных данных</translation>
    </message>
    <message>
      <source>Compatibility criterion</source>
      <translation>Критерий совместимости</translation>
    </message>
    <message>
      <source>Compute every pair</source>
      <translation>Рассчитывать все пары</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>По расчёту</translation>
    </message>
    <message>
      <source>Computed coordination distance, km</source>
      <translation>Координационное расстояние по расчёту, км</translation>
    </message>
    <message>
      <source>Computed field strength, dB(µV/m)</source>
      <translation>Напряжённость поля по расчёту, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Computed protection ratio, dB</source>
      <translation>Защитное отношение по расчёту, дБ</translation>
    </message>
    <message>
      <source>Computes each station's coverage probability (ρ) as 'Interference' does. A value below 0.5 is listed as a violation of the kind 'summed'.</source>
      <translation>Станция, у которой вероятность охвата по алгоритму «Расчёт помех» ниже 0,5, тогда считается нарушением вида summed.</translation>
    </message>
    <message>
      <source>Computes the effective antenna height of each station: the height above the average terrain, for each azimuth.</source>
      <translation>Рассчитывает по азимутам высоту каждой антенны над средним уровнем окружающей местности.</translation>
    </message>
    <message>
      <source>Computes the highest field strength at each point, and names the station that produces it.</source>
      <translation>Записывает для каждой точки наибольшую напряжённость поля станций и id создающей её станции.</translation>
    </message>
    <message>
      <source>Computes the minimum median field strength from the receiver noise, the required carrier-to-noise ratio (C/N) and the margins.</source>
      <translation>Рассчитывает минимальную медианную напряжённость поля по шуму приёмника, требуемому отношению несущая/шум и запасам.</translation>
    </message>
    <message>
      <source>Conflicts among the existing stations, which are left as they are: {count}. The stations involved are {names}.</source>
      <translation>Конфликтов между существующими станциями (оставлены как есть): {count}. Станции: {names}.</translation>
    </message>
    <message>
      <source>Constraints</source>
      <translation>Ограничения</translation>
    </message>
    <message>
      <source>Constraints inside one SFN, which do not apply to its shared channel: {count}.</source>
      <translation>Ограничений внутри одной ОЧС, не действующих на её общем канале: {count}.</translation>
    </message>
    <message>
      <source>Contents of the row</source>
      <translation>Содержимое строки</translation>
    </message>
    <message>
      <source>Continental subtropical</source>
      <translation>Континентальный субтропический</translation>
    </message>
    <message>
      <source>Continental temperate</source>
      <translation>Континентальный умеренный</translation>
    </message>
    <message>
      <source>Continued on the next page.</source>
      <translation>Продолжение на следующей странице.</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Сходимость</translation>
    </message>
    <message>
      <source>Coordinate search: full scan</source>
      <translation>Покоординатный спуск: полный перебор</translation>
    </message>
    <message>
      <source>Coordinate search: golden section</source>
      <translation>Покоординатный спуск: золотое сечение</translation>
    </message>
    <message>
      <source>Coordination distance (Dk), km</source>
      <translation>Координационное расстояние (Dk), км</translation>
    </message>
    <message>
      <source>Coordination distance by the model</source>
      <translation>Координационное расстояние по модели</translation>
    </message>
    <message>
      <source>Coordination distance in the paper, km</source>
      <translation>Координационное расстояние в статье, км</translation>
    </message>
    <message>
      <source>Coordination distance, km</source>
      <translation>Координационное расстояние, км</translation>
    </message>
    <message>
      <source>Coordination report</source>
      <translation>Отчёт о координации</translation>
    </message>
    <message>
      <source>Coordination rings</source>
      <translation>Координационные кольца</translation>
    </message>
    <message>
      <source>Coordination rings leave the most spectrum for later requests. The highest margin gives the new station the best coverage.</source>
      <translation>Кольца оставляют больше спектра последующим заявкам, а запас даёт лучшую зону этой.</translation>
    </message>
    <message>
      <source>Coordination rings: shortest compatible reuse distance</source>
      <translation>Координационные кольца: ближайшая совместимая станция</translation>
    </message>
    <message>
      <source>Coordination zone</source>
      <translation>Координационная зона</translation>
    </message>
    <message>
      <source>Coordination zones</source>
      <translation>Координационные зоны</translation>
    </message>
    <message>
      <source>Coordination zones were computed for {count} of {total} stations, and none reaches a foreign country on the map.</source>
      <translation>Координационные зоны рассчитаны для станций: {count} из {total}; ни одна не достигает иностранных государств на карте.</translation>
    </message>
    <message>
      <source>Coordination zones were computed for {count} of {total} stations, and they require coordination with {countries}.</source>
      <translation>Координационные зоны рассчитаны для станций: {count} из {total}; требуется координация со странами: {countries}.</translation>
    </message>
    <message>
      <source>Copernicus,GLO-30,GLO-90,DEM,tiles,elevation</source>
      <translation>Copernicus,GLO-30,GLO-90,ЦМР,тайлы,высоты,рельеф</translation>
    </message>
    <message>
      <source>Correction added to {model}</source>
      <translation>Поправка к модели {model}</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Затраты</translation>
    </message>
    <message>
      <source>Cost against coverage</source>
      <translation>Стоимость и покрытие</translation>
    </message>
    <message>
      <source>Cost per km²</source>
      <translation>Затраты на км²</translation>
    </message>
    <message>
      <source>Cost per km² served</source>
      <translation>Затраты на км² обслуживаемой площади</translation>
    </message>
    <message>
      <source>Countries</source>
      <translation>Страны</translation>
    </message>
    <message>
      <source>Countries or districts, drawn as outlines. Without them a PDF or PNG has the approximate borders of QGIS's world map.</source>
      <translation>Страны или районы; показываются контурами. Если не заданы, в PDF и PNG показываются приблизительные границы с карты мира QGIS.</translation>
    </message>
    <message>
      <source>Countries to coordinate with</source>
      <translation>Страны, с которыми нужна координация</translation>
    </message>
    <message>
      <source>Countries to coordinate with at the requested ERP: {names}.</source>
      <translation>Страны, с которыми нужна координация при заявленной ЭИМ: {names}.</translation>
    </message>
    <message>
      <source>Countries, and their names</source>
      <translation>Страны и их названия</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>Страна</translation>
    </message>
    <message>
      <source>Country or station</source>
      <translation>Страна или станция</translation>
    </message>
    <message>
      <source>Counts the population and the area that are served: in total, by region, by each station, and by each station alone.</source>
      <translation>Подсчитывает обслуживаемые население и площадь: для каждой станции, только ею одной, по регионам и в целом.</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Покрытие</translation>
    </message>
    <message>
      <source>Coverage by ITU-R P.1812, %</source>
      <translation>Охват по МСЭ-R P.1812, %</translation>
    </message>
    <message>
      <source>Coverage by this station alone, %</source>
      <translation>Покрытие только этой станцией, %</translation>
    </message>
    <message>
      <source>Coverage by this station, %</source>
      <translation>Покрытие этой станцией, %</translation>
    </message>
    <message>
      <source>Coverage checked with ITU-R P.1812, 0 to 1</source>
      <translation>Охват при проверке по МСЭ-R P.1812, от 0 до 1</translation>
    </message>
    <message>
      <source>Coverage gaps</source>
      <translation>Непокрытые участки</translation>
    </message>
    <message>
      <source>Coverage lost</source>
      <translation>Потерянное покрытие</translation>
    </message>
    <message>
      <source>Coverage lost by existing stations</source>
      <translation>Территория, теряемая существующими станциями</translation>
    </message>
    <message>
      <source>Coverage lost: acceptable</source>
      <translation>Потеря покрытия: допустима</translation>
    </message>
    <message>
      <source>Coverage lost: not acceptable</source>
      <translation>Потеря покрытия: недопустима</translation>
    </message>
    <message>
      <source>Coverage of the area, %</source>
      <translation>Покрытие площади, %</translation>
    </message>
    <message>
      <source>Coverage of the demand, %</source>
      <translation>Покрытие спроса, %</translation>
    </message>
    <message>
      <source>Coverage probability (ρ)</source>
      <translation>Вероятность охвата (ρ)</translation>
    </message>
    <message>
      <source>Coverage probability (ρ) after</source>
      <translation>Вероятность охвата (ρ) после</translation>
    </message>
    <message>
      <source>Coverage probability (ρ) before</source>
      <translation>Вероятность охвата (ρ) до</translation>
    </message>
    <message>
      <source>Coverage probability (ρ), 0–1</source>
      <translation>Вероятность охвата (ρ), 0–1</translation>
    </message>
    <message>
      <source>Coverage, %</source>
      <translation>Покрытие, %</translation>
    </message>
    <message>
      <source>Coverage, 0 to 1</source>
      <translation>Покрытие, от 0 до 1</translation>
    </message>
    <message>
      <source>Coverage, 0–1</source>
      <translation>Покрытие, 0–1</translation>
    </message>
    <message>
      <source>Coverage: {new:.2f}%. Power: {new_w:.6g} W.</source>
      <translation>Охват: {new:.2f}%. Мощность: {new_w:.6g} Вт.</translation>
    </message>
    <message>
      <source>Coverage: {old:.2f}% before, {new:.2f}% after. Power: {old_w:.6g} W before, {new_w:.6g} W after.</source>
      <translation>Покрытие: было {old:.2f}%, стало {new:.2f}%. Мощность: было {old_w:.6g} Вт, стало {new_w:.6g} Вт.</translation>
    </message>
    <message>
      <source>Covered, km²</source>
      <translation>Покрыто, км²</translation>
    </message>
    <message>
      <source>Covered: {area}, {share}% of the territory.</source>
      <translation>Покрыто: {area}, {share}% территории.</translation>
    </message>
    <message>
      <source>Covered: {area}.</source>
      <translation>Покрыто: {area}.</translation>
    </message>
    <message>
      <source>Covers a territory with a hexagonal lattice of identical stations, and repeats a cluster of channels over it.</source>
      <translation>Покрывает территорию решёткой одинаковых станций и повторяет по ней кластер каналов.</translation>
    </message>
    <message>
      <source>Criterion of compatibility: {names}.</source>
      <translation>Критерий совместимости: {names}.</translation>
    </message>
    <message>
      <source>Cross-validated RMS error, dB</source>
      <translation>Среднеквадратичная ошибка при перекрёстной проверке, дБ</translation>
    </message>
    <message>
      <source>Cross-validated mean absolute error, dB</source>
      <translation>Средняя абсолютная ошибка при перекрёстной проверке, дБ</translation>
    </message>
    <message>
      <source>Cross-validated mean error (predicted minus measured), dB</source>
      <translation>Средняя разность расчёта и измерения при перекрёстной проверке, дБ</translation>
    </message>
    <message>
      <source>Cross-validated standard deviation of the error, dB</source>
      <translation>Стандартное отклонение ошибки при перекрёстной проверке, дБ</translation>
    </message>
    <message>
      <source>Cross-validation fold</source>
      <translation>Блок перекрёстной проверки</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Валюта</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Свой</translation>
    </message>
    <message>
      <source>Custom: end distance, km</source>
      <translation>Свой метод: до, км</translation>
    </message>
    <message>
      <source>Custom: number of radials</source>
      <translation>Свой метод: число радиалов</translation>
    </message>
    <message>
      <source>Custom: start distance, km</source>
      <translation>Свой метод: от, км</translation>
    </message>
    <message>
      <source>Custom: step, km</source>
      <translation>Свой метод: шаг, км</translation>
    </message>
    <message>
      <source>DAB blocks 5A to 13F</source>
      <translation>Блоки DAB 5A–13F</translation>
    </message>
    <message>
      <source>DVB-T, rooftop</source>
      <translation>DVB-T, антенна на крыше</translation>
    </message>
    <message>
      <source>DVB-T2, rooftop</source>
      <translation>DVB-T2, антенна на крыше</translation>
    </message>
    <message>
      <source>Data used for station A</source>
      <translation>Исходные данные станции А</translation>
    </message>
    <message>
      <source>Data used for station B</source>
      <translation>Исходные данные станции Б</translation>
    </message>
    <message>
      <source>Data used for unconstrained stations</source>
      <translation>Исходные данные станций без ограничений</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Десятичный разделитель</translation>
    </message>
    <message>
      <source>Defines the frequency of each channel. An FM channel number is its frequency in units of 100 kHz: 1017 is 101.7 MHz.</source>
      <translation>Задаёт частоту каждого канала. Номер канала ЧМ — его частота в сотнях кГц: 1017 — это 101.7 МГц.</translation>
    </message>
    <message>
      <source>Defines where the terrain is sampled. The custom method is set in the advanced parameters.</source>
      <translation>Где берутся отсчёты рельефа. Свой метод настраивается в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Спрос</translation>
    </message>
    <message>
      <source>Demand outside the territory does not count: {amount}</source>
      <translation>Спрос вне территории не учитывается: {amount}</translation>
    </message>
    <message>
      <source>Demand served</source>
      <translation>Обслуживаемый спрос</translation>
    </message>
    <message>
      <source>Demand served by this station only</source>
      <translation>Спрос, обслуживаемый только ею</translation>
    </message>
    <message>
      <source>Demo fees</source>
      <translation>Плата в примере</translation>
    </message>
    <message>
      <source>Demo stations</source>
      <translation>Станции примера</translation>
    </message>
    <message>
      <source>Dense urban</source>
      <translation>Плотная городская застройка</translation>
    </message>
    <message>
      <source>Desert</source>
      <translation>Пустынный</translation>
    </message>
    <message>
      <source>Design a network</source>
      <translation>Проектирование сети</translation>
    </message>
    <message>
      <source>Design a single-frequency network</source>
      <translation>Единая одночастотная сеть</translation>
    </message>
    <message>
      <source>Did you mean {name}?</source>
      <translation>Возможно, имелось в виду {name}?</translation>
    </message>
    <message>
      <source>Different channels required</source>
      <translation>Нужны разные каналы</translation>
    </message>
    <message>
      <source>Diffraction (excess) loss</source>
      <translation>Дифракционные (дополнительные) потери</translation>
    </message>
    <message>
      <source>Digital reception ends at about 0.8.</source>
      <translation>Цифровой приём пропадает примерно при 0.8.</translation>
    </message>
    <message>
      <source>Digital services are protected at 95% or 99% of locations. Land mobile and some other services have no preset protection ratio: enter one in the advanced parameters.</source>
      <translation>Цифровые службы защищаются в 95% или 99% местоположений. У сухопутной подвижной и некоторых других служб нет готового защитного отношения: введите его в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>Digital: required C/N, dB</source>
      <translation>Цифровые системы: требуемое C/N, дБ</translation>
    </message>
    <message>
      <source>Direction of the hop</source>
      <translation>Направление пролёта</translation>
    </message>
    <message>
      <source>Directional, maximum at {azimuth:.0f}°, attenuation up to {most:.1f} dB</source>
      <translation>Направленная, максимум на {azimuth:.0f}°, ослабление до {most:.1f} дБ</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <source>Distance moved to a mast, km</source>
      <translation>Перенос к мачте, км</translation>
    </message>
    <message>
      <source>Distance moved, km</source>
      <translation>Перенос, км</translation>
    </message>
    <message>
      <source>Distance to the worst obstacle, km</source>
      <translation>Расстояние до главного препятствия, км</translation>
    </message>
    <message>
      <source>Distance, km</source>
      <translation>Расстояние, км</translation>
    </message>
    <message>
      <source>Distance, lattice steps (R0)</source>
      <translation>Расстояние, шагов решётки (R0)</translation>
    </message>
    <message>
      <source>Distances</source>
      <translation>Расстояния</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Районы</translation>
    </message>
    <message>
      <source>Districts, towns or land classes, in any CRS. Invalid polygons are repaired. This layer is required unless you give a tariff or an expression.</source>
      <translation>Районы, города или классы земель в любой системе координат. Некорректные полигоны исправляются. Без них можно обойтись только при тарифе или выражении.</translation>
    </message>
    <message>
      <source>Dots: the largest demand points, red if not served.</source>
      <translation>Точки — крупнейшие пункты спроса; красные не обслуживаются.</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Загрузить</translation>
    </message>
    <message>
      <source>Download limit, MB</source>
      <translation>Наибольший объём загрузки, МБ</translation>
    </message>
    <message>
      <source>Download size, MB</source>
      <translation>Объём загрузки, МБ</translation>
    </message>
    <message>
      <source>Download terrain</source>
      <translation>Загрузка рельефа</translation>
    </message>
    <message>
      <source>Downloads the Copernicus DEM for an extent, and joins its tiles into one terrain raster.</source>
      <translation>Загружает ЦМР Copernicus для заданного охвата и собирает её тайлы в один рельеф.</translation>
    </message>
    <message>
      <source>Draws a new station's service and coordination zones, and lists the countries and stations that it affects.</source>
      <translation>Строит зону обслуживания и координационную зону новой станции и перечисляет затрагиваемые страны и станции.</translation>
    </message>
    <message>
      <source>Draws results as a map in PDF or PNG, or as a KMZ for Google Earth.</source>
      <translation>Оформляет результаты как карту в PDF или PNG либо как файл KMZ для Google Earth.</translation>
    </message>
    <message>
      <source>Draws terrain profiles from stations to points, with the Earth's curvature and the first Fresnel zone.</source>
      <translation>Строит профиль рельефа от станций до точек, с кривизной Земли и первой зоной Френеля.</translation>
    </message>
    <message>
      <source>Draws the area in which each station can cause interference, and lists the countries and stations to coordinate with.</source>
      <translation>Показывает, как далеко каждая станция может создавать помехи, и перечисляет, с кем её нужно координировать.</translation>
    </message>
    <message>
      <source>Draws the part of each station's service zone that is free of interference from the other stations.</source>
      <translation>Строит ту часть зоны обслуживания каждой станции, которая свободна от помех остальных станций.</translation>
    </message>
    <message>
      <source>Draws the service zone of each station: the area that it serves or occupies, by the rule for its service.</source>
      <translation>Строит территорию, которую каждая станция обслуживает или занимает, по правилу её службы.</translation>
    </message>
    <message>
      <source>Dynamic programming</source>
      <translation>Динамическое программирование</translation>
    </message>
    <message>
      <source>Dynamic programming kept every partial solution, so the result is exact on the search's grid.</source>
      <translation>Динамическое программирование сохранило все варианты сети, поэтому на сетке поиска решение точное.</translation>
    </message>
    <message>
      <source>Dynamic programming kept only some partial solutions, so the result may not be the optimum.</source>
      <translation>Динамическое программирование сохранило лишь часть вариантов сети, поэтому решение не точное.</translation>
    </message>
    <message>
      <source>EIRP</source>
      <translation>ЭИИМ</translation>
    </message>
    <message>
      <source>ERP</source>
      <translation>ЭИМ</translation>
    </message>
    <message>
      <source>ERP limited by</source>
      <translation>Ограничивающая станция</translation>
    </message>
    <message>
      <source>ERP of the new station, kW</source>
      <translation>ЭИМ новой станции, кВт</translation>
    </message>
    <message>
      <source>ERP reduced by up to</source>
      <translation>Наибольшее снижение ЭИМ</translation>
    </message>
    <message>
      <source>ERP, W</source>
      <translation>ЭИМ, Вт</translation>
    </message>
    <message>
      <source>ERP, dBW</source>
      <translation>ЭИМ, дБВт</translation>
    </message>
    <message>
      <source>ERP, dBkW</source>
      <translation>ЭИМ, дБкВт</translation>
    </message>
    <message>
      <source>ERP, horizontal polarisation</source>
      <translation>ЭИМ, горизонтальная поляризация</translation>
    </message>
    <message>
      <source>ERP, kW</source>
      <translation>ЭИМ, кВт</translation>
    </message>
    <message>
      <source>ERP, vertical polarisation</source>
      <translation>ЭИМ, вертикальная поляризация</translation>
    </message>
    <message>
      <source>Each cell must hold the number of people in it, not the density per km².</source>
      <translation>В каждой ячейке должно быть число людей, а не плотность на км².</translation>
    </message>
    <message>
      <source>Each cell that touches the territory gets a site.</source>
      <translation>Площадку получает каждая сота, которая её задевает.</translation>
    </message>
    <message>
      <source>Each hop then gets a zone from both ends. A value in the line's column bw_back takes priority.</source>
      <translation>Тогда у каждого пролёта есть зона с обоих концов. Если у линии задано bw_back, решает оно.</translation>
    </message>
    <message>
      <source>Each measurement is assigned to the station with the highest predicted field strength at that point. If a column names the measured station, select it.</source>
      <translation>Каждое измерение отнесено к станции с наибольшим расчётным полем в этой точке. Если измеренная станция указана в столбце, выберите его.</translation>
    </message>
    <message>
      <source>Each notice has 36 effective antenna heights, from the terrain or from the columns heff_000 to heff_350. A directional antenna also has its 36 attenuations.</source>
      <translation>Каждая заявка МСЭ содержит 36 эффективных высот, по рельефу или из полей от heff_000 до heff_350, и 36 ослаблений направленной антенны.</translation>
    </message>
    <message>
      <source>Each one-degree tile that touches the extent is downloaded in full.</source>
      <translation>Каждый задетый им градусный тайл берётся целиком.</translation>
    </message>
    <message>
      <source>Each part of the territory that no zone covers.</source>
      <translation>Каждая часть территории, не покрытая ни одной зоной.</translation>
    </message>
    <message>
      <source>Each point with the usable field strength without and with the proposed station.</source>
      <translation>Каждая точка с используемой напряжённостью поля без заявленной станции и с ней.</translation>
    </message>
    <message>
      <source>Each proposal was examined separately against the register. Stations in the register: {count}.</source>
      <translation>Каждая заявка проверена по реестру отдельно от других. Станций в реестре: {count}.</translation>
    </message>
    <message>
      <source>Each proposal was examined separately. To check them together, add those that you accept to the register with proposed = 1, and run 'Interference'.</source>
      <translation>Каждая заявка проверена отдельно. Чтобы проверить их вместе, добавьте принятые в реестр с proposed = 1 и запустите «Расчёт помех».</translation>
    </message>
    <message>
      <source>Each region with its total population, the population served and its share, and the same for the area.</source>
      <translation>Каждый регион со всем населением, обслуживаемым населением и его долей, и то же для площади.</translation>
    </message>
    <message>
      <source>Each row either becomes a station, or is listed in 'Rejected rows' with the reason.</source>
      <translation>Каждая строка либо становится станцией, либо отклоняется с указанием причины.</translation>
    </message>
    <message>
      <source>Each row that was not imported, with its number, the reason and its cells.</source>
      <translation>Каждая с номером, причиной и ячейками.</translation>
    </message>
    <message>
      <source>Each run gets a subfolder of its own.</source>
      <translation>Для каждого расчёта создаётся своя подпапка.</translation>
    </message>
    <message>
      <source>Each site moves to the nearest mast in its cell, and takes that mast's height (mast_m).</source>
      <translation>Площадка переносится на ближайшую мачту в своей соте и получает её mast_m.</translation>
    </message>
    <message>
      <source>Each station gets the ERP that is needed for the service radius over flat land, by ITU-R P.1546. The output can be used directly for service zones, placement and channel assignment.</source>
      <translation>Каждая станция получает ЭИМ, которая обеспечивает заданный радиус на ровной суше по МСЭ-R P.1546. Результат без изменений подходит для зон, размещения и присвоения каналов.</translation>
    </message>
    <message>
      <source>Each station is examined separately. To modify an existing station, put its id in the column replaces, or keep its id and name.</source>
      <translation>Каждая проверяется отдельно. Для изменения станции запишите её id в поле replaces или сохраните её id и название.</translation>
    </message>
    <message>
      <source>Each station is treated both as a wanted station and as an interferer.</source>
      <translation>Каждая одновременно и полезная, и мешающая.</translation>
    </message>
    <message>
      <source>Each station keeps its power, antenna height and antenna. A station with fixed = 1 is always chosen, and counts towards the number. Interference is not considered.</source>
      <translation>Каждая станция берётся как есть, со своей мощностью, мачтой и антенной. Станция с fixed = 1 выбирается всегда и входит в общее число. Помехи не учитываются.</translation>
    </message>
    <message>
      <source>Each station needs a channel or a frequency.</source>
      <translation>Каждой станции нужен канал или частота.</translation>
    </message>
    <message>
      <source>Each station needs a channel or a frequency. The algorithm also checks that each channel is allowed for its station, and that each single-frequency network has one channel. The check is independent of the search in 'Assign channels'.</source>
      <translation>Каждой станции нужен канал или частота. Проверяется также, что канал разрешён станции и что у каждой одночастотной сети один канал. Проверка не зависит от поиска в алгоритме «Присвоение каналов».</translation>
    </message>
    <message>
      <source>Each station needs a frequency, a power and an antenna height.</source>
      <translation>Им нужны частота, мощность и высота подвеса.</translation>
    </message>
    <message>
      <source>Each station needs a service, a frequency and a power.</source>
      <translation>Каждой станции нужны служба, частота и мощность.</translation>
    </message>
    <message>
      <source>Each station needs a service, a power and an antenna height.</source>
      <translation>Им нужны служба, мощность и высота подвеса.</translation>
    </message>
    <message>
      <source>Each station needs an antenna height above ground (mast_m) or above sea level (ant_amsl_m).</source>
      <translation>Каждой станции нужна высота антенны над землёй (mast_m) или над уровнем моря (ant_amsl_m).</translation>
    </message>
    <message>
      <source>Each station needs an antenna height and, preferably, a frequency.</source>
      <translation>Им нужна высота подвеса и желательно частота.</translation>
    </message>
    <message>
      <source>Each station needs its antenna height above ground (mast_m) or above sea level (ant_amsl_m). The site altitude is taken from the column site_m or, if that is empty, from the terrain.</source>
      <translation>Станциям нужно mast_m (высота антенны над землёй) или ant_amsl_m (над уровнем моря). Высота земли берётся из site_m, если оно задано, иначе по рельефу.</translation>
    </message>
    <message>
      <source>Each station separately</source>
      <translation>Каждая по отдельности</translation>
    </message>
    <message>
      <source>Each station with its chosen power and antenna height, its cost, its mean radius and the interference-free share of its zone (Q).</source>
      <translation>Каждая станция с выбранными мощностью и высотой подвеса, затратами, средним радиусом и долей зоны, свободной от помех (Q).</translation>
    </message>
    <message>
      <source>Each station with its mean radius and the coverage that would be lost without it (alone_pct).</source>
      <translation>Каждая станция со средним радиусом и покрытием, которое пропало бы без неё (alone_pct).</translation>
    </message>
    <message>
      <source>Each zone gets the usable field strength and the coverage probability (ρ) at the worst point of its edge, and the interference-free share of the zone (Q). The protection ratios depend on the columns freq_mhz, offset12, pol and system.</source>
      <translation>Для каждой зоны даются используемая напряжённость поля и вероятность охвата (ρ) в худшей точке её границы, а также доля зоны, свободная от помех (Q). Защитные отношения зависят от столбцов freq_mhz, offset12, pol и system.</translation>
    </message>
    <message>
      <source>Each zone is divided by the territory categories, and the area of each part is multiplied by the weight of its category. Where categories overlap, the highest weight is used.</source>
      <translation>Каждая зона разрезается по категориям, и площадь каждой части умножается на вес её категории. Где категории перекрываются, действует наибольший вес.</translation>
    </message>
    <message>
      <source>Each zone with its area with and without interference, the usable field strength, the coverage probability (ρ), the interference-free share (Q) and the main interferer.</source>
      <translation>Каждая зона с площадью с учётом и без учёта помех, используемой напряжённостью поля, вероятностью охвата (ρ), долей, свободной от помех (Q), и главным источником помех.</translation>
    </message>
    <message>
      <source>Each zone with its area, the area outside all categories, the weighted area, its share in its network, the spectrum resource, the fee and the status.</source>
      <translation>Каждая зона с площадью, площадью вне категорий, взвешенной площадью, долей в своей сети, спектральным ресурсом, платой и статусом.</translation>
    </message>
    <message>
      <source>Each zone with the population and the area that it serves, and with those that no other zone serves.</source>
      <translation>Каждая зона с обслуживаемыми населением и площадью, а также с теми, которые не обслуживает никакая другая зона.</translation>
    </message>
    <message>
      <source>Earlier plan</source>
      <translation>Прежний план</translation>
    </message>
    <message>
      <source>Earlier proposals in the register count as on air: {names}.</source>
      <translation>Более ранние заявки в реестре считаются работающими станциями: {names}.</translation>
    </message>
    <message>
      <source>Earlier step: {text}</source>
      <translation>Предыдущий шаг: {text}</translation>
    </message>
    <message>
      <source>Earth station</source>
      <translation>Земная станция</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Восточные</translation>
    </message>
    <message>
      <source>East, km</source>
      <translation>На восток, км</translation>
    </message>
    <message>
      <source>Eb/N0, dB</source>
      <translation>Eb/N0, дБ</translation>
    </message>
    <message>
      <source>Edit a station</source>
      <translation>Изменение станции</translation>
    </message>
    <message>
      <source>Edition of the propagation model</source>
      <translation>Редакция модели распространения</translation>
    </message>
    <message>
      <source>Effective Earth radius factor (k)</source>
      <translation>Коэффициент эквивалентного радиуса Земли</translation>
    </message>
    <message>
      <source>Effective antenna aperture</source>
      <translation>Эффективная площадь антенны</translation>
    </message>
    <message>
      <source>Effective antenna height</source>
      <translation>Эффективная высота антенны</translation>
    </message>
    <message>
      <source>Effective antenna heights are computed from the terrain, if it is given. Otherwise they are read from the columns written by 'Effective antenna height'. Without either, the antenna height above ground is used, with a caution.</source>
      <translation>Эффективные высоты берутся по рельефу, если он задан; иначе из полей, которые записал алгоритм «Эффективная высота антенны»; иначе используется высота подвеса, с замечанием.</translation>
    </message>
    <message>
      <source>Effective antenna heights need 16 km of terrain around each station.</source>
      <translation>Для эффективных высот нужно 16 км вокруг каждой станции.</translation>
    </message>
    <message>
      <source>Effective height</source>
      <translation>Эффективная высота</translation>
    </message>
    <message>
      <source>Effective height at {azimuth}°, m</source>
      <translation>Эффективная высота по азимуту {azimuth}°, м</translation>
    </message>
    <message>
      <source>Effective height map</source>
      <translation>Карта эффективной высоты</translation>
    </message>
    <message>
      <source>Effective height method</source>
      <translation>Метод расчёта эффективной высоты</translation>
    </message>
    <message>
      <source>Effective height, m</source>
      <translation>Эффективная высота, м</translation>
    </message>
    <message>
      <source>Effective heights</source>
      <translation>Эффективные высоты</translation>
    </message>
    <message>
      <source>Effective heights only</source>
      <translation>Только эффективные высоты</translation>
    </message>
    <message>
      <source>Effective radiated power, in the direction of the maximum</source>
      <translation>Эффективная излучаемая мощность в направлении максимума</translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation>Эффективность</translation>
    </message>
    <message>
      <source>Efficiency relative to the first row</source>
      <translation>Эффективность относительно первой строки</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Кодировка</translation>
    </message>
    <message>
      <source>Equatorial</source>
      <translation>Экваториальный</translation>
    </message>
    <message>
      <source>Errors at the measurements</source>
      <translation>Ошибки в точках измерений</translation>
    </message>
    <message>
      <source>Errors by route</source>
      <translation>Ошибки по маршрутам</translation>
    </message>
    <message>
      <source>Errors: predicted minus measured</source>
      <translation>Ошибки: расчёт минус измерение</translation>
    </message>
    <message>
      <source>Eu after, dB(µV/m)</source>
      <translation>Eu после, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Eu before, dB(µV/m)</source>
      <translation>Eu до, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Every site is excluded. Allow at least one.</source>
      <translation>Исключены все площадки. Разрешите хотя бы одну.</translation>
    </message>
    <message>
      <source>Every station has a coverage probability of at least 0.5 on the edge of its zone.</source>
      <translation>У каждой станции вероятность охвата на границе зоны не ниже 0,5.</translation>
    </message>
    <message>
      <source>Every station is fixed, so there is nothing to choose. Clear the column fixed for at least one station.</source>
      <translation>Все станции закреплены, выбирать нечего. Очистите fixed у некоторых.</translation>
    </message>
    <message>
      <source>Every station is fixed, so there is nothing to place. Clear the column fixed for at least one station.</source>
      <translation>Все станции закреплены, размещать нечего. Очистите fixed хотя бы у одной.</translation>
    </message>
    <message>
      <source>Every station that is not fixed gets one of the available channels.</source>
      <translation>Каждая незакреплённая станция получает один из доступных каналов.</translation>
    </message>
    <message>
      <source>Every station, with its heights in metres and its status.</source>
      <translation>Все станции, с высотами в метрах и статусом.</translation>
    </message>
    <message>
      <source>Exact separation, channels</source>
      <translation>Точный разнос, каналов</translation>
    </message>
    <message>
      <source>Examination of an application</source>
      <translation>Экспертиза заявки</translation>
    </message>
    <message>
      <source>Examination, coordination and fees</source>
      <translation>Экспертиза, координация и плата</translation>
    </message>
    <message>
      <source>Examine an application</source>
      <translation>Экспертиза заявки</translation>
    </message>
    <message>
      <source>Examined channels</source>
      <translation>Проверенные каналы</translation>
    </message>
    <message>
      <source>Examine…</source>
      <translation>Экспертиза…</translation>
    </message>
    <message>
      <source>Example tariff (not current law)</source>
      <translation>Пример тарифа (не действующая норма)</translation>
    </message>
    <message>
      <source>Excess over the trigger, dB</source>
      <translation>Превышение порога, дБ</translation>
    </message>
    <message>
      <source>Exclude the site</source>
      <translation>Исключить площадку</translation>
    </message>
    <message>
      <source>Excluded areas</source>
      <translation>Запретные области</translation>
    </message>
    <message>
      <source>Existing</source>
      <translation>Существующие</translation>
    </message>
    <message>
      <source>Existing masts</source>
      <translation>Существующие мачты</translation>
    </message>
    <message>
      <source>Existing masts then compete with new sites anywhere in the territory.</source>
      <translation>Тогда существующие мачты соперничают с новыми площадками по всей территории.</translation>
    </message>
    <message>
      <source>Existing station</source>
      <translation>Существующая станция</translation>
    </message>
    <message>
      <source>Existing stations</source>
      <translation>Существующие станции</translation>
    </message>
    <message>
      <source>Existing stations that count towards the coverage: {names}.</source>
      <translation>Существующие станции, покрытие которых учтено: {names}.</translation>
    </message>
    <message>
      <source>Existing stations that receive unacceptable interference from it: {count} ({names}). It raises the usable field strength of '{worst}' by {rise:.2f} dB, and the limit is {accepted:g} dB.</source>
      <translation>Существующих станций, которым она создаёт недопустимые помехи: {count} ({names}). Она повышает используемую напряжённость поля станции «{worst}» на {rise:.2f} дБ при допустимых {accepted:g} дБ.</translation>
    </message>
    <message>
      <source>Existing stations that receive unacceptable interference from the proposal: {count}.</source>
      <translation>Существующих станций, которым планируемые создают недопустимые помехи: {count}.</translation>
    </message>
    <message>
      <source>Export ITU notices</source>
      <translation>Экспорт заявок МСЭ</translation>
    </message>
    <message>
      <source>Export map</source>
      <translation>Экспорт карты</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Охват</translation>
    </message>
    <message>
      <source>FCC HAAT: 8 radials, 3 to 16 km</source>
      <translation>FCC HAAT: 8 радиалов, 3–16 км</translation>
    </message>
    <message>
      <source>FM co-channel protection ratio, dB</source>
      <translation>Защитное отношение ЧМ по совмещённому каналу, дБ</translation>
    </message>
    <message>
      <source>FM gain</source>
      <translation>Выигрыш ЧМ</translation>
    </message>
    <message>
      <source>FM mono</source>
      <translation>ЧМ, моно</translation>
    </message>
    <message>
      <source>FM radio</source>
      <translation>ЧМ-вещание</translation>
    </message>
    <message>
      <source>FM register</source>
      <translation>Реестр ЧМ-станций</translation>
    </message>
    <message>
      <source>FM stereo</source>
      <translation>ЧМ, стерео</translation>
    </message>
    <message>
      <source>FM, 87.6 to 107.9 MHz in steps of 100 kHz</source>
      <translation>ЧМ, 87.6–107.9 МГц с шагом 100 кГц</translation>
    </message>
    <message>
      <source>FM: RMS deviation of the interferer, kHz</source>
      <translation>ЧМ: среднеквадратическая девиация помехи, кГц</translation>
    </message>
    <message>
      <source>FM: audio signal-to-noise ratio, dB</source>
      <translation>ЧМ: отношение сигнал/шум по звуку, дБ</translation>
    </message>
    <message>
      <source>FM: de-emphasis, µs</source>
      <translation>ЧМ: коррекция предыскажений, мкс</translation>
    </message>
    <message>
      <source>FM: highest audio frequency, kHz</source>
      <translation>ЧМ: верхняя звуковая частота, кГц</translation>
    </message>
    <message>
      <source>FM: peak deviation, kHz</source>
      <translation>ЧМ: пиковая девиация, кГц</translation>
    </message>
    <message>
      <source>FM: pilot share of the deviation (0 for mono), %</source>
      <translation>ЧМ: доля пилот-тона в девиации (0 для моно), %</translation>
    </message>
    <message>
      <source>FM: quasi-peak reading above RMS, dB</source>
      <translation>ЧМ: превышение квазипикового уровня над среднеквадратическим, дБ</translation>
    </message>
    <message>
      <source>FM: threshold C/N of the demodulator, dB</source>
      <translation>ЧМ: пороговое C/N демодулятора, дБ</translation>
    </message>
    <message>
      <source>FM: use noise weighting</source>
      <translation>ЧМ: взвешивать шум</translation>
    </message>
    <message>
      <source>Fade margin for land mobile, dB</source>
      <translation>Запас на замирания для сухопутной подвижной службы, дБ</translation>
    </message>
    <message>
      <source>Far from the centre, the Earth's curvature brings sites up to {share:.1%} closer together.</source>
      <translation>Вдали от центра кривизна Земли сближает площадки на величину до {share:.1%}.</translation>
    </message>
    <message>
      <source>Feature number</source>
      <translation>Номер объекта</translation>
    </message>
    <message>
      <source>Fee</source>
      <translation>Плата</translation>
    </message>
    <message>
      <source>Fee = unit price × resource. Resource = bandwidth × weighted area × time share × station weight. Areas are true areas on WGS 84. Where categories overlap, the highest weight applies. The price and the weights were set by the user.</source>
      <translation>Плата = цена за единицу × ресурс. Ресурс = ширина полосы × взвешенная площадь × доля времени × вес станции. Площади истинные, на WGS 84. Где категории перекрываются, действует наибольший вес. Цена и веса заданы пользователем.</translation>
    </message>
    <message>
      <source>Fee = {formula}</source>
      <translation>Плата = {formula}</translation>
    </message>
    <message>
      <source>Fee = {price} × {resource} = {fee}</source>
      <translation>Плата = {price} × {resource} = {fee}</translation>
    </message>
    <message>
      <source>Fee calculation</source>
      <translation>Расчёт платы</translation>
    </message>
    <message>
      <source>Fee expression</source>
      <translation>Выражение для платы</translation>
    </message>
    <message>
      <source>Fee expression (instead of a unit price)</source>
      <translation>Выражение для платы (вместо цены за единицу)</translation>
    </message>
    <message>
      <source>Fee expression: {cause}</source>
      <translation>Выражение для платы: {cause}</translation>
    </message>
    <message>
      <source>Fee statement</source>
      <translation>Ведомость платы</translation>
    </message>
    <message>
      <source>Fee {value}</source>
      <translation>Плата {value}</translation>
    </message>
    <message>
      <source>Feeder loss, dB</source>
      <translation>Потери в фидере, дБ</translation>
    </message>
    <message>
      <source>Fees</source>
      <translation>Плата</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Футы</translation>
    </message>
    <message>
      <source>Fewest channels</source>
      <translation>Наименьшее число каналов</translation>
    </message>
    <message>
      <source>Fewest free channels first</source>
      <translation>Сначала с наименьшим числом свободных каналов</translation>
    </message>
    <message>
      <source>Fewest free channels, then most constraints</source>
      <translation>Меньше свободных каналов, затем больше ограничений</translation>
    </message>
    <message>
      <source>Field strength</source>
      <translation>Напряжённость поля</translation>
    </message>
    <message>
      <source>Field strength at points</source>
      <translation>Напряжённость поля в точках</translation>
    </message>
    <message>
      <source>Field strength map</source>
      <translation>Карта напряжённости поля</translation>
    </message>
    <message>
      <source>Field strength map (instead of zones)</source>
      <translation>Карта напряжённости поля (вместо зон)</translation>
    </message>
    <message>
      <source>Field strength on the border, dB(µV/m)</source>
      <translation>Напряжённость поля на границе, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Field strength, dB(µV/m)</source>
      <translation>Напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>File '{name}' is not an import profile of this version, or is damaged. Save it again from 'Import stations with a preview'.</source>
      <translation>Файл «{name}» не является профилем импорта этой версии или повреждён. Сохраните его заново в окне «Импорт станций с предпросмотром».</translation>
    </message>
    <message>
      <source>File '{name}': {text}</source>
      <translation>Файл «{name}»: {text}</translation>
    </message>
    <message>
      <source>File '{path}' already exists. Choose a new name.</source>
      <translation>Файл «{path}» уже существует. Выберите другое имя.</translation>
    </message>
    <message>
      <source>File '{path}' cannot be read: {cause}. Check its path.</source>
      <translation>Не удаётся прочитать файл «{path}»: {cause}. Проверьте путь.</translation>
    </message>
    <message>
      <source>File '{path}' cannot be written. Choose another folder.</source>
      <translation>Не удаётся записать файл «{path}». Выберите другую папку.</translation>
    </message>
    <message>
      <source>File '{path}' cannot be written: {cause}. Choose another folder.</source>
      <translation>Не удаётся записать файл «{path}»: {cause}. Выберите другую папку.</translation>
    </message>
    <message>
      <source>File '{path}' has no rows. Fill it in, or remove it.</source>
      <translation>В файле «{path}» нет строк. Заполните или удалите его.</translation>
    </message>
    <message>
      <source>File '{path}' has no {kind} curve for {freq:g} MHz, {time:g}% of time and {distance:g} km. Give the whole tabulation, with all 24 figures.</source>
      <translation>В файле «{path}» нет кривой {kind} для {freq:g} МГц, {time:g}% времени и {distance:g} км. Задайте полные таблицы для всех 24 рисунков.</translation>
    </message>
    <message>
      <source>File '{path}' has prices for {powers} transmitters, {masts} masts and {pairs} transmitter and mast pairs. Give both transmitters and masts, or pairs, for 1 to {limit} choices in all.</source>
      <translation>В файле «{path}» цен передатчиков: {powers}, мачт: {masts}, пар: {pairs}. Задайте и передатчики, и мачты либо пары так, чтобы всего вариантов было от 1 до {limit}.</translation>
    </message>
    <message>
      <source>File '{path}' is larger than {limit} MB, too large for its kind. Check that it is the right file.</source>
      <translation>Файл «{path}» больше {limit} МБ — слишком много для файла такого рода. Проверьте, тот ли это файл.</translation>
    </message>
    <message>
      <source>File '{path}' is not a calibration. Give the CSV file that 'Calibrate a propagation model' wrote.</source>
      <translation>Файл «{path}» не является калибровкой. Укажите файл CSV, созданный алгоритмом «Калибровка модели распространения».</translation>
    </message>
    <message>
      <source>File '{path}' is not the expected table. Save it as CSV with the columns {columns}.</source>
      <translation>Файл «{path}» — не та таблица, которая нужна. Сохраните его как CSV со столбцами {columns}.</translation>
    </message>
    <message>
      <source>File '{path}' must have 1 to {limit} channels.</source>
      <translation>Число каналов в файле «{path}» должно быть от 1 до {limit}.</translation>
    </message>
    <message>
      <source>File '{path}', line {line}: {cause}</source>
      <translation>Файл «{path}», строка {line}: {cause}</translation>
    </message>
    <message>
      <source>Filled in from the project: {values}.</source>
      <translation>Заполнено из проекта: {values}.</translation>
    </message>
    <message>
      <source>Find a channel</source>
      <translation>Подбор канала</translation>
    </message>
    <message>
      <source>Finds how many channels each station of a cellular network gets, by modulation, radius and spacing.</source>
      <translation>Определяет, сколько каналов получает каждая станция сотовой сети в зависимости от модуляции, радиуса и разноса несущих.</translation>
    </message>
    <message>
      <source>Finds the carrier spacing at which a regular FM network needs the least spectrum.</source>
      <translation>Находит шаг сетки частот, при котором регулярной сети ЧМ-вещания нужна наименьшая полоса.</translation>
    </message>
    <message>
      <source>Finds the pairs of stations that need a channel separation, and draws a line for each.</source>
      <translation>Соединяет линией каждые две станции, каналы которых нужно разнести.</translation>
    </message>
    <message>
      <source>Finds the station locations that give maximum coverage, or full coverage with minimum power, while the stations stay compatible with each other.</source>
      <translation>Переносит станции туда, где они дают наибольшее покрытие или полное покрытие при наименьшей мощности и остаются совместимыми друг с другом.</translation>
    </message>
    <message>
      <source>Finds the utilisation factor (m) that gives the lowest cost per km². This factor is the service radius divided by the distance to the radio horizon.</source>
      <translation>Находит коэффициент использования (m), при котором затраты на км² наименьшие. Это отношение радиуса зоны обслуживания к расстоянию до радиогоризонта.</translation>
    </message>
    <message>
      <source>First programmes are assigned before second ones, and so on. A later programme never takes a channel that an earlier one needs.</source>
      <translation>Сначала присваиваются каналы первым программам, затем вторым и так далее. Последующая программа не занимает канал, нужный предыдущей.</translation>
    </message>
    <message>
      <source>Fits a correction to a propagation model from measurements, and tests it.</source>
      <translation>Подбирает по измерениям поправку к модели распространения и проверяет её.</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Закреплена</translation>
    </message>
    <message>
      <source>Fixed link</source>
      <translation>Радиорелейная линия</translation>
    </message>
    <message>
      <source>Folder of antenna pattern files</source>
      <translation>Папка с диаграммами направленности</translation>
    </message>
    <message>
      <source>Folder with your own preset tables</source>
      <translation>Папка со своими справочниками</translation>
    </message>
    <message>
      <source>For '{label}', the input that the search used was not found, so another with the same name was used.</source>
      <translation>Для параметра «{label}» исходные данные поиска не найдены, взяты другие с тем же именем.</translation>
    </message>
    <message>
      <source>For FM, the required C/N and the co-channel protection ratio follow from the required audio quality. For a digital system that is not listed, choose DVB-T and enter its values.</source>
      <translation>Для ЧМ это отношение, как и защитное отношение по совмещённому каналу, следует из требуемого качества звука. Для любой другой цифровой системы выберите DVB-T и введите её значения.</translation>
    </message>
    <message>
      <source>For PDF and PNG only.</source>
      <translation>Для PDF и PNG.</translation>
    </message>
    <message>
      <source>For PDF and PNG only. By default, a projection centred on the map, with north at the top.</source>
      <translation>Для PDF и PNG. Если не задана — проекция с центром в середине карты, север вверху.</translation>
    </message>
    <message>
      <source>For PDF and PNG only. By default, the extent of all layers except terrain and background maps.</source>
      <translation>Для PDF и PNG. Если не задан — все слои, кроме рельефа и фоновых карт.</translation>
    </message>
    <message>
      <source>For a register that keeps positions in one table and frequencies in another.</source>
      <translation>Для реестра, где координаты хранятся в одной таблице, а частоты — в другой.</translation>
    </message>
    <message>
      <source>For aeronautical and sea radar stations</source>
      <translation>Для воздушных станций и морских РЛС</translation>
    </message>
    <message>
      <source>For analogue stations whose channel is not fixed. Each keeps its own offset, or gets +8 or -8 twelfths of the line frequency.</source>
      <translation>Для аналоговых станций без закреплённого канала. Каждая сохраняет своё СНЧ или получает +8 либо -8 двенадцатых частоты строк.</translation>
    </message>
    <message>
      <source>For coordinates with neither a sign nor a letter.</source>
      <translation>Для координат без знака и без буквы.</translation>
    </message>
    <message>
      <source>For cross-validation, the area was divided into {count} blocks, and each was left out of the fit in turn. The error fell in {improved} of them.</source>
      <translation>Поочерёдно исключались участки местности, всего {count}. Ошибка снизилась на {improved} из них.</translation>
    </message>
    <message>
      <source>For cross-validation, the routes were divided into {count} groups, and each was left out of the fit in turn. The error fell in {improved} of them.</source>
      <translation>Маршруты поочерёдно исключались целиком; число групп: {count}. Ошибка снизилась в {improved} из них.</translation>
    </message>
    <message>
      <source>For digital services: all new stations share a channel, and each gets a delay.</source>
      <translation>Для цифровых служб: все новые станции работают на одном канале, и каждая получает задержку.</translation>
    </message>
    <message>
      <source>For each antenna height and factor, it computes the radius, the power, the cost, the coordination distance and the cluster size with the Hata model. The defaults describe the DVB-T2 network of Nosov and Sartakov.</source>
      <translation>Для каждой высоты подвеса и m по модели Хата рассчитываются радиус, мощность, затраты, координационное расстояние и размерность кластера. По умолчанию взята сеть DVB-T2 Носова и Сартакова.</translation>
    </message>
    <message>
      <source>For each path it gives whether there is a line of sight, the minimum clearance in metres and in Fresnel zone radii, and the median basic transmission loss by ITU-R P.1812.</source>
      <translation>Для каждой трассы указаны наличие прямой видимости, наименьший просвет в метрах и в радиусах зоны Френеля и медианные основные потери передачи по МСЭ-R P.1812.</translation>
    </message>
    <message>
      <source>For each spacing, it finds the smallest number of channels with which the lattice meets the protection ratio at every frequency offset. Interferers are considered one at a time. The protection ratios are from protection_ratio.csv.</source>
      <translation>Для каждого шага ищется наименьшее число каналов, при котором решётка удовлетворяет кривой защитных отношений при всех расстройках, для каждой помехи в отдельности. Кривая берётся из protection_ratio.csv.</translation>
    </message>
    <message>
      <source>For each station, the table gives the test point at which its usable field strength (Eu) rises most, and the proposal's nuisance field strength there.</source>
      <translation>Для каждой станции дана контрольная точка, где её используемая напряжённость поля (Eu) растёт сильнее всего, и мешающее поле заявленной станции в этой точке.</translation>
    </message>
    <message>
      <source>For example 1,4,9. By default, neighbours do not get adjacent channels if the cluster size allows it.</source>
      <translation>Например, 1,4,9. Если не заданы, смежные каналы разносятся, насколько позволяет кластер.</translation>
    </message>
    <message>
      <source>For example 101.7, 87.6-107.9, 21-48 or 11B-12D. By default, the proposed station's frequency or channel is used. If it has none, the whole band is scanned.</source>
      <translation>Например, 101.7, 87.6-107.9, 21-48 или 11B-12D. Если не задано: частота или канал из заявки, а без них — весь диапазон.</translation>
    </message>
    <message>
      <source>For example 21-36,38 or 11B-12D, or in MHz 88.0-104.5. By default, the whole channel raster.</source>
      <translation>Например, 21-36,38, или 11B-12D, или в МГц: 88.0-104.5. По умолчанию вся сетка частот.</translation>
    </message>
    <message>
      <source>For example 21-36,38 or 11B-12D, or in MHz 88.0-104.5. By default, the whole channel raster. A station can be limited further by a list in its column 'channels'.</source>
      <translation>Например, 21-36,38, или 11B-12D, или в МГц 88.0-104.5. По умолчанию вся сетка частот. Собственный список станции в поле channels сужает выбор.</translation>
    </message>
    <message>
      <source>For example windows-1250. By default, the encoding is detected.</source>
      <translation>Например, windows-1250. Если не задана, определяется автоматически.</translation>
    </message>
    <message>
      <source>For less than 50% of time, P.1546 gives higher field strengths over warm seas.</source>
      <translation>По P.1546 над тёплыми морями напряжённость поля выше, если процент времени меньше 50.</translation>
    </message>
    <message>
      <source>For rasters that do not state their unit, or state a wrong one.</source>
      <translation>Для растров, где единица не указана или указана неверно.</translation>
    </message>
    <message>
      <source>For terrain that includes sea depths. With a sea layer, only depths inside it are raised, so land below sea level is kept. Without one, all heights below 0 m are raised.</source>
      <translation>Для ЦМР с батиметрией. Со слоем моря поднимаются только глубины внутри него, а суша ниже уровня моря остаётся; без него поднимаются все высоты ниже 0.</translation>
    </message>
    <message>
      <source>For the best channel you also get the permissible ERP on 36 azimuths, the test points, the area and population that other stations lose, the countries to coordinate with, and a report for the applicant.</source>
      <translation>Для лучшего канала вы также получите разрешённую ЭИМ по 36 азимутам, контрольные точки, потери территории и населения, страны для координации и отчёт для заявителя.</translation>
    </message>
    <message>
      <source>For use in Processing models. If it is above 0, the fee statement says that it is incomplete.</source>
      <translation>Для моделей: тогда в ведомости будет сказано, что она неполна.</translation>
    </message>
    <message>
      <source>Forbid fewer separations.</source>
      <translation>Сократите запреты.</translation>
    </message>
    <message>
      <source>Forbidden channel pairs</source>
      <translation>Запрещённые пары каналов</translation>
    </message>
    <message>
      <source>Foreign stations that affect it</source>
      <translation>Число затрагивающих её иностранных станций</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <source>Four directions: 13 samples each, 3 to 15 km</source>
      <translation>Четыре направления: по 13 отсчётов, 3–15 км</translation>
    </message>
    <message>
      <source>Free space</source>
      <translation>Свободное пространство</translation>
    </message>
    <message>
      <source>Frequencies, MHz</source>
      <translation>Частоты, МГц</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Частота</translation>
    </message>
    <message>
      <source>Frequency of station A, MHz</source>
      <translation>Частота станции А, МГц</translation>
    </message>
    <message>
      <source>Frequency of station B, MHz</source>
      <translation>Частота станции Б, МГц</translation>
    </message>
    <message>
      <source>Frequency offset, MHz</source>
      <translation>Расстройка, МГц</translation>
    </message>
    <message>
      <source>Frequency offset, kHz</source>
      <translation>Расстройка, кГц</translation>
    </message>
    <message>
      <source>Frequency plan</source>
      <translation>Частотный план</translation>
    </message>
    <message>
      <source>Frequency planning</source>
      <translation>Частотное планирование</translation>
    </message>
    <message>
      <source>Frequency scan</source>
      <translation>Обзор частот</translation>
    </message>
    <message>
      <source>Frequency, MHz</source>
      <translation>Частота, МГц</translation>
    </message>
    <message>
      <source>Frequency, or channels to scan</source>
      <translation>Частота или каналы для обзора</translation>
    </message>
    <message>
      <source>Fresnel zone</source>
      <translation>Зона Френеля</translation>
    </message>
    <message>
      <source>Fresnel zone obstructed</source>
      <translation>Зона Френеля перекрыта</translation>
    </message>
    <message>
      <source>From a new station to coordination</source>
      <translation>От новой станции до координации</translation>
    </message>
    <message>
      <source>From a register to fees</source>
      <translation>От реестра до платы</translation>
    </message>
    <message>
      <source>From every station to every point</source>
      <translation>От каждой станции до каждой точки</translation>
    </message>
    <message>
      <source>From {low:g} to {high:g}.</source>
      <translation>От {low:g} до {high:g}.</translation>
    </message>
    <message>
      <source>Further items</source>
      <translation>Дополнительные элементы</translation>
    </message>
    <message>
      <source>Further radii to try, km</source>
      <translation>Дополнительные радиусы, км</translation>
    </message>
    <message>
      <source>Further requests, with the same columns as a station layer. Their channels are ignored.</source>
      <translation>Дополнительные заявки с полями слоя станций. Их собственные каналы не учитываются.</translation>
    </message>
    <message>
      <source>Further settings</source>
      <translation>Прочие настройки</translation>
    </message>
    <message>
      <source>GLO-30 files are about nine times as large as GLO-90 files.</source>
      <translation>GLO-30 примерно в девять раз больше по объёму.</translation>
    </message>
    <message>
      <source>GLO-30 has no tile for {tiles}, so GLO-90 was taken there. Its cells are three times as wide.</source>
      <translation>В GLO-30 нет тайлов {tiles}, поэтому там взята GLO-90. Её ячейки втрое шире.</translation>
    </message>
    <message>
      <source>Gain of de-emphasis and weighting together</source>
      <translation>Общий выигрыш от коррекции предыскажений и взвешивания</translation>
    </message>
    <message>
      <source>Gain of the measuring antenna, dBi</source>
      <translation>Усиление измерительной антенны, дБи</translation>
    </message>
    <message>
      <source>Give either a layer of proposed stations or a point on the map, but not both.</source>
      <translation>Задайте либо слой заявленных станций, либо точку на карте, но не то и другое.</translation>
    </message>
    <message>
      <source>Give either a vector layer with counts or a raster, but not both.</source>
      <translation>Задайте либо слой численности, либо растр, но не оба сразу.</translation>
    </message>
    <message>
      <source>Give either the cluster size or the co-channel distance, but not both.</source>
      <translation>Задайте либо размерность кластера, либо расстояние совмещённого канала, но не то и другое.</translation>
    </message>
    <message>
      <source>Give either the cluster size or the minimum co-channel distance. Possible cluster sizes are 1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27 and so on.</source>
      <translation>Задайте размерность кластера или наименьшее расстояние между станциями на одном канале. Размерность бывает 1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27 и так далее.</translation>
    </message>
    <message>
      <source>Give either zones or a field strength map, and a population layer or raster. People who live in several zones are counted once in the total.</source>
      <translation>Задайте либо зоны, либо карту напряжённости поля, а также слой или растр населения. Жители нескольких зон учитываются в итоге один раз.</translation>
    </message>
    <message>
      <source>Give either zones or a field strength map, but not both.</source>
      <translation>Задайте либо зоны, либо карту напряжённости поля, но не то и другое.</translation>
    </message>
    <message>
      <source>Give the constraints or the settings that the plan must meet. The plan passes if the result is empty. Each constraint concerns two stations, so check the summed interference too.</source>
      <translation>Задайте ограничения или настройки, которым должен отвечать план. Если результат пуст, план прошёл проверку. Каждое ограничение относится к двум станциям, поэтому проверьте и суммарную помеху.</translation>
    </message>
    <message>
      <source>Give the population, as a layer or as a raster.</source>
      <translation>Задайте население слоем или растром.</translation>
    </message>
    <message>
      <source>Give the proposed stations as a layer, or click a location on the map. A station is examined on its own frequency, or on every channel of a range. The channels are ranked even if none is acceptable.</source>
      <translation>Задайте заявку слоем или укажите точку. Она проверяется на своей частоте или на каждом канале диапазона. Каналы ранжируются, даже если допустимых нет.</translation>
    </message>
    <message>
      <source>Give the protection ratio minus the receiving antenna discrimination.</source>
      <translation>За вычетом помехозащищённости приёмной антенны.</translation>
    </message>
    <message>
      <source>Given distances</source>
      <translation>Заданные расстояния</translation>
    </message>
    <message>
      <source>Gives the centre frequency and the bandwidth to stations that have only a channel number.</source>
      <translation>Задаёт центральную частоту и ширину полосы станциям, у которых указан только канал.</translation>
    </message>
    <message>
      <source>Greatest ERP reduction, dB</source>
      <translation>Наибольшее снижение ЭИМ, дБ</translation>
    </message>
    <message>
      <source>Greatest effective height, m</source>
      <translation>Наибольшая эффективная высота, м</translation>
    </message>
    <message>
      <source>Greatest excess over the trigger, dB</source>
      <translation>Наибольшее превышение порога, дБ</translation>
    </message>
    <message>
      <source>Green on the map is gained: {gained} km². Red is lost: {lost} km².</source>
      <translation>Зелёным на карте показан прирост: {gained} км². Красным — потери: {lost} км².</translation>
    </message>
    <message>
      <source>Grid step study</source>
      <translation>Исследование шага сетки частот</translation>
    </message>
    <message>
      <source>Guard interval, µs</source>
      <translation>Защитный интервал, мкс</translation>
    </message>
    <message>
      <source>HAAT,heff,antenna,terrain,radials,radio</source>
      <translation>HAAT,heff,эффективная высота,антенна,рельеф,радиалы,радио</translation>
    </message>
    <message>
      <source>HAAT,site search,hilltop,raster,terrain</source>
      <translation>HAAT,поиск площадки,вершина,растр,рельеф</translation>
    </message>
    <message>
      <source>HF</source>
      <translation>ВЧ</translation>
    </message>
    <message>
      <source>HF zones count only inside these polygons: the territory and its 200-mile zone.</source>
      <translation>Зоны ВЧ учитываются только внутри этих полигонов: это территория страны и её 200-мильная зона.</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Файлы HTML</translation>
    </message>
    <message>
      <source>Half-power beamwidth, °</source>
      <translation>Ширина луча по половинной мощности, °</translation>
    </message>
    <message>
      <source>Hata</source>
      <translation>Хата</translation>
    </message>
    <message>
      <source>Height above ground, for stations with no value in the column rx_m. Land mobile, aircraft and radar targets have their own defaults.</source>
      <translation>Над землёй. Собственное rx_m станции имеет приоритет. Для сухопутной подвижной службы, воздушных судов и целей РЛС есть свои значения по умолчанию.</translation>
    </message>
    <message>
      <source>Height above ground.</source>
      <translation>Высота над землёй.</translation>
    </message>
    <message>
      <source>Height above ground. It is used for points that have no value in the column rx_m.</source>
      <translation>Над землёй. Собственное значение rx_m точки имеет приоритет.</translation>
    </message>
    <message>
      <source>Height above ground. It is used if the point has no height and the station has no value in the column rx_m.</source>
      <translation>Для точки без своей высоты, если у станции нет rx_m.</translation>
    </message>
    <message>
      <source>Height above ground. The preset trigger field strengths are for 10 m. The column rx_m is not used.</source>
      <translation>Над землёй. Пороги в справочнике заданы для 10 м. Поле rx_m станции не используется.</translation>
    </message>
    <message>
      <source>Height above sea level, m</source>
      <translation>Высота над уровнем моря, м</translation>
    </message>
    <message>
      <source>Height loss from 10 m, dB</source>
      <translation>Потери при снижении антенны с 10 м, дБ</translation>
    </message>
    <message>
      <source>Height of the measuring antenna, m</source>
      <translation>Высота измерительной антенны, м</translation>
    </message>
    <message>
      <source>Height with the earth's bulge, m</source>
      <translation>Высота с учётом кривизны Земли, м</translation>
    </message>
    <message>
      <source>Highest acceptable ERP, dBW</source>
      <translation>Наибольшая допустимая ЭИМ, дБВт</translation>
    </message>
    <message>
      <source>Highest margin</source>
      <translation>С наибольшим запасом</translation>
    </message>
    <message>
      <source>Highest rise of usable field strength, dB</source>
      <translation>Наибольший рост используемой напряжённости поля, дБ</translation>
    </message>
    <message>
      <source>Highlands</source>
      <translation>Нагорье</translation>
    </message>
    <message>
      <source>Home and affected countries</source>
      <translation>Свои и затронутые страны</translation>
    </message>
    <message>
      <source>Home country</source>
      <translation>Своя страна</translation>
    </message>
    <message>
      <source>Hop number</source>
      <translation>Номер пролёта</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Горизонтальная</translation>
    </message>
    <message>
      <source>Horizontal pattern, seen from above</source>
      <translation>Горизонтальная, вид сверху</translation>
    </message>
    <message>
      <source>How each fee was calculated</source>
      <translation>Как рассчитана каждая плата</translation>
    </message>
    <message>
      <source>How it was computed</source>
      <translation>Как выполнен расчёт</translation>
    </message>
    <message>
      <source>ID of station A</source>
      <translation>Идентификатор станции А</translation>
    </message>
    <message>
      <source>ID of station B</source>
      <translation>Идентификатор станции Б</translation>
    </message>
    <message>
      <source>ID of the affected station</source>
      <translation>Идентификатор затронутой станции</translation>
    </message>
    <message>
      <source>ID of the existing mast</source>
      <translation>Идентификатор существующей мачты</translation>
    </message>
    <message>
      <source>ID of the far end</source>
      <translation>Идентификатор конца трассы</translation>
    </message>
    <message>
      <source>ID of the interferer</source>
      <translation>Идентификатор мешающей станции</translation>
    </message>
    <message>
      <source>ID of the proposed station</source>
      <translation>Идентификатор заявленной станции</translation>
    </message>
    <message>
      <source>ID of the serving station</source>
      <translation>Идентификатор обслуживающей станции</translation>
    </message>
    <message>
      <source>ID of the station that it replaces</source>
      <translation>Идентификатор заменяемой станции</translation>
    </message>
    <message>
      <source>ID of the wanted station</source>
      <translation>Идентификатор полезной станции</translation>
    </message>
    <message>
      <source>ID of the worst interferer</source>
      <translation>Идентификатор главного источника помех</translation>
    </message>
    <message>
      <source>IDs of the blocking stations</source>
      <translation>Идентификаторы препятствующих станций</translation>
    </message>
    <message>
      <source>IDs of the stations with unacceptable interference</source>
      <translation>Идентификаторы станций с недопустимыми помехами</translation>
    </message>
    <message>
      <source>ISO-8859-1 has no letter '{letter}'. Spell its texts in Latin letters, or choose UTF-8.</source>
      <translation>в ISO-8859-1 нет буквы «{letter}». Запишите тексты латиницей или выберите UTF-8.</translation>
    </message>
    <message>
      <source>ITU,notice,T01,GT1,GS1,G02,GE06,GE84,radio</source>
      <translation>МСЭ,ITU,заявка,T01,GT1,GS1,G02,GE06,GE84,радио</translation>
    </message>
    <message>
      <source>ITU-R P.1812 (needs a terrain)</source>
      <translation>МСЭ-R P.1812 (нужен рельеф)</translation>
    </message>
    <message>
      <source>ITU-R P.1812 uses the whole terrain profile of each path, with sea and land cover. ITU-R P.1546 uses only the terrain near the two ends of the path.</source>
      <translation>МСЭ-R P.1812 учитывает весь рельеф каждой трассы, море и земной покров. P.1546 учитывает рельеф только у концов трассы.</translation>
    </message>
    <message>
      <source>ITU-R P.370 tables</source>
      <translation>Таблицы МСЭ-R P.370</translation>
    </message>
    <message>
      <source>ITU: 36 radials, 3 to 15 km</source>
      <translation>МСЭ: 36 радиалов, 3–15 км</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Ид.</translation>
    </message>
    <message>
      <source>Identifier</source>
      <translation>Идентификатор</translation>
    </message>
    <message>
      <source>If a table of constraints is given, the stations need only an id.</source>
      <translation>Если есть таблица ограничений, им нужен только id.</translation>
    </message>
    <message>
      <source>If above 0, the unit price is calculated so that the fees add up exactly to this amount.</source>
      <translation>Если больше 0, цена за единицу подбирается так, чтобы сумма плат равнялась этому значению с точностью до сотой.</translation>
    </message>
    <message>
      <source>If cost and interference are ignored, the equipment in the price list can cover {most:.2f}%.</source>
      <translation>Без учёта затрат и помех оборудование из прейскуранта позволяет покрыть {most:.2f}%.</translation>
    </message>
    <message>
      <source>If each point had to be served by one station alone, the bound would be {bound}.</source>
      <translation>Если бы каждую точку должна была обслуживать одна станция, граница была бы {bound}.</translation>
    </message>
    <message>
      <source>If existing stations have this name in the column sfn, the new stations join their network and use their channel.</source>
      <translation>Если у существующих станций указано это значение sfn, новые присоединяются к ним на их канале.</translation>
    </message>
    <message>
      <source>If more is needed, the run reports the size and downloads nothing.</source>
      <translation>Если нужно больше, алгоритм сообщит объём и ничего не загрузит.</translation>
    </message>
    <message>
      <source>If no plan meets all conditions, the closest one is returned. The log and the report then say which conditions fail and by how much.</source>
      <translation>Если ни один план не отвечает всем условиям, возвращается ближайший. Тогда в журнале и отчёте указано, что не выполнено и насколько.</translation>
    </message>
    <message>
      <source>If no plan meets all conditions, the closest one is returned. The log then says which conditions fail and by how much.</source>
      <translation>Если ни один план не отвечает всем условиям, возвращается ближайший. Тогда в журнале указано, что не выполнено и насколько.</translation>
    </message>
    <message>
      <source>If set, all stations get this ERP instead of the one computed for the service radius.</source>
      <translation>Для всех станций, вместо той, что обеспечивает радиус.</translation>
    </message>
    <message>
      <source>If set, the trigger field strength is each station's minimum field strength minus this ratio, instead of the preset.</source>
      <translation>Если задано, порог берётся не из справочника, а равен минимальной напряжённости поля станции за вычетом этого значения.</translation>
    </message>
    <message>
      <source>If something in the file is ambiguous, such as W or kW, the run stops and names the parameter to set. Check the log: it says how each column was read.</source>
      <translation>Если файл допускает разное прочтение, например Вт или кВт, импорт останавливается и называет параметр, который нужно задать. Проверьте журнал: в нём указано, как прочитан каждый столбец.</translation>
    </message>
    <message>
      <source>If you choose a column of measured field strength, each point gets the prediction error (predicted minus measured). The log gives its mean and standard deviation. In that case, give only the station that was measured.</source>
      <translation>Если выбран столбец с измеренной напряжённостью поля, каждая точка получает ошибку расчёта (расчёт минус измерение). В журнал выводятся её среднее и стандартное отклонение. В этом случае задайте только ту станцию, которую измеряли.</translation>
    </message>
    <message>
      <source>Ignores the column site_m. Use this if its values are wrong. Values that RadioZones itself took from the terrain are always read again.</source>
      <translation>Столбец site_m не учитывается. Включите, если его значения неверны. Значения, которые RadioZones сам взял по рельефу, всегда считываются заново.</translation>
    </message>
    <message>
      <source>Impact of the proposed stations</source>
      <translation>Влияние планируемых станций</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Импортировать</translation>
    </message>
    <message>
      <source>Import and export</source>
      <translation>Импорт и экспорт</translation>
    </message>
    <message>
      <source>Import profile</source>
      <translation>Профиль импорта</translation>
    </message>
    <message>
      <source>Import stations</source>
      <translation>Импорт станций</translation>
    </message>
    <message>
      <source>Import stations with a preview</source>
      <translation>Импорт станций с предпросмотром</translation>
    </message>
    <message>
      <source>Importing: {share:.0f}%</source>
      <translation>Импорт: {share:.0f}%</translation>
    </message>
    <message>
      <source>Imports a list of stations, computes their effective antenna heights and service zones, and calculates their fees by territory.</source>
      <translation>Импортирует список станций, находит их эффективные высоты и зоны и начисляет плату по территориям.</translation>
    </message>
    <message>
      <source>In '{name}', '{text}' was read as two values. If it is one number, use a decimal point.</source>
      <translation>В параметре «{name}» «{text}» прочитано как два значения. Если это одно число, поставьте точку.</translation>
    </message>
    <message>
      <source>In a built-up area, the field strength below roof level is much lower.</source>
      <translation>В застройке напряжённость поля у приёмника ниже крыш намного меньше.</translation>
    </message>
    <message>
      <source>In a lattice, each station has six nearest co-channel interferers.</source>
      <translation>В регулярной решётке ближайших шесть.</translation>
    </message>
    <message>
      <source>In dB: {terms}</source>
      <translation>В дБ: {terms}</translation>
    </message>
    <message>
      <source>In its network, it pays for {share}% of its zone.</source>
      <translation>В своей сети она платит за {share}% своей зоны.</translation>
    </message>
    <message>
      <source>In no category</source>
      <translation>Вне категорий</translation>
    </message>
    <message>
      <source>In the order of the requests</source>
      <translation>В порядке поступления</translation>
    </message>
    <message>
      <source>In the output, a result replaces the column '{name}'.</source>
      <translation>В выходном слое столбец «{name}» заменён результатом.</translation>
    </message>
    <message>
      <source>In the paper</source>
      <translation>В статье</translation>
    </message>
    <message>
      <source>In true metres, whatever the CRS.</source>
      <translation>Размер на местности.</translation>
    </message>
    <message>
      <source>In true metres, whatever the CRS. With any cell size, the terrain is sampled in steps of at most 100 m.</source>
      <translation>На местности. При любом размере рельеф читается с шагом не более 100 м.</translation>
    </message>
    <message>
      <source>Inside the territory (1 = yes)</source>
      <translation>Внутри территории (1 = да)</translation>
    </message>
    <message>
      <source>Inside the zone</source>
      <translation>Внутри зоны</translation>
    </message>
    <message>
      <source>Inside these polygons, missing terrain is taken as 0 m.</source>
      <translation>Внутри этих полигонов недостающий рельеф принимается за 0 м.</translation>
    </message>
    <message>
      <source>Instead of a unit price, you can give a tariff or an expression, such as max(450, 50 * ceil(area_km2 / 10)). It can use the station's columns, the areas, mean_erp_dbw, and the column people from 'Population coverage'. The manual lists all the values.</source>
      <translation>Вместо цены за единицу можно задать тариф или выражение, например max(450, 50 * ceil(area_km2 / 10)). В нём доступны столбцы станции, площади, mean_erp_dbw и столбец people из алгоритма «Охват населения». Полный список — в руководстве.</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Расчёт помех</translation>
    </message>
    <message>
      <source>Interference rise: acceptable</source>
      <translation>Рост помех допустим</translation>
    </message>
    <message>
      <source>Interference rise: too high</source>
      <translation>Рост помех недопустим</translation>
    </message>
    <message>
      <source>Interference to an existing station is unacceptable if its usable field strength increases by more than 0.5 dB, as in 'Interference'. The maximum ERP in the result is the highest that is acceptable for all stations, with the proposed antenna pattern.</source>
      <translation>Существующей станции причинён вред, если её используемая напряжённость поля растёт более чем на 0,5 дБ, как в «Расчёте помех». Наибольшая ЭИМ в результате — та, при которой с заявленной диаграммой направленности вреда ещё нет.</translation>
    </message>
    <message>
      <source>Interference travels much further over the sea.</source>
      <translation>Над морем помехи распространяются намного дальше.</translation>
    </message>
    <message>
      <source>Interference-free share (Q)</source>
      <translation>Доля зоны без помех (Q)</translation>
    </message>
    <message>
      <source>Interference-free share of the zone (Q), %</source>
      <translation>Доля зоны без помех (Q), %</translation>
    </message>
    <message>
      <source>Interference-free share of the zone (Q), 0–1</source>
      <translation>Доля зоны без помех (Q), 0–1</translation>
    </message>
    <message>
      <source>Interference-free share of the zone (Q): {share}%. Lowest coverage probability (ρ) on its edge: {probability}.</source>
      <translation>Доля зоны без помех (Q): {share}%. Наименьшая вероятность охвата (ρ) на её границе: {probability}.</translation>
    </message>
    <message>
      <source>Interference-limited zones</source>
      <translation>Зоны с учётом помех</translation>
    </message>
    <message>
      <source>Interference: steady or tropospheric</source>
      <translation>Помеха: постоянная или тропосферная</translation>
    </message>
    <message>
      <source>Interferers</source>
      <translation>Помехи</translation>
    </message>
    <message>
      <source>Interferers listed for each station</source>
      <translation>Число мешающих станций в списке для каждой</translation>
    </message>
    <message>
      <source>Interfering station</source>
      <translation>Мешающая станция</translation>
    </message>
    <message>
      <source>It allows for: {names}.</source>
      <translation>Учтены: {names}.</translation>
    </message>
    <message>
      <source>It applies on the edge of an existing station's zone, and in the area that the station loses. GE84 allows 0.5 dB.</source>
      <translation>На границе существующей зоны и на территории, которую она теряет. В GE84 — 0.5 дБ.</translation>
    </message>
    <message>
      <source>It applies to a station behind the antenna. By default, the preset value is used, or 0 for antennas below 3 m.</source>
      <translation>Для станции, находящейся позади неё. По умолчанию — из справочника, а ниже 3 м — ноль.</translation>
    </message>
    <message>
      <source>It detects the encoding, the separator, the sheet and the header row, and recognises headings in eleven languages. Units are read from headings and cells. Coordinates can be in decimal degrees, or in degrees, minutes and seconds. Other columns are kept unchanged.</source>
      <translation>Находит кодировку, разделитель, лист и заголовок на одиннадцати языках и читает единицы из заголовков и ячеек. Координаты могут быть в десятичных градусах или в градусах, минутах и секундах. Остальные столбцы сохраняются как есть.</translation>
    </message>
    <message>
      <source>It does not describe a search for a plan.</source>
      <translation>Она не относится к поиску плана.</translation>
    </message>
    <message>
      <source>It has no zone.</source>
      <translation>У станции нет зоны.</translation>
    </message>
    <message>
      <source>It holds the station's id or name. Without it, each point is matched to the station with the highest predicted field strength.</source>
      <translation>Её идентификатор или название. Без него точка относится к станции с наибольшим расчётным полем.</translation>
    </message>
    <message>
      <source>It is a modification of '{name}', so the reference situation includes that station with its present parameters.</source>
      <translation>Это изменение станции «{name}», поэтому исходная обстановка включает эту станцию в нынешнем виде.</translation>
    </message>
    <message>
      <source>It is added to every protection ratio, for example to allow for several interferers.</source>
      <translation>Прибавляется к каждому отношению, например для учёта суммы нескольких помех.</translation>
    </message>
    <message>
      <source>It is also used as the effective antenna height.</source>
      <translation>Принимается и за эффективную высоту.</translation>
    </message>
    <message>
      <source>It is blocked by {names}.</source>
      <translation>Мешают: {names}.</translation>
    </message>
    <message>
      <source>It is damaged.</source>
      <translation>Она повреждена.</translation>
    </message>
    <message>
      <source>It is measured from the lowest cost for each antenna height.</source>
      <translation>Сверх наименьших для каждой высоты подвеса.</translation>
    </message>
    <message>
      <source>It is subtracted from the allowed path loss. For 95% of time in a town, use 1.65 times a standard deviation of 6 to 8 dB.</source>
      <translation>Вычитается из допустимых потерь. Для 95% времени в городе это 1.65 × (6–8) дБ.</translation>
    </message>
    <message>
      <source>It must be within the range of the Hata model.</source>
      <translation>В пределах применимости модели Хата.</translation>
    </message>
    <message>
      <source>It needs a territory and a service. Coverage is interference-limited, and is verified in the same way as in 'Interference'. Existing stations cause interference and are protected. An existing mast costs less than a new one.</source>
      <translation>Нужны территория и служба. Покрытие считается с учётом помех и проверяется так же, как в алгоритме «Расчёт помех». Существующие станции создают помехи и защищаются. Существующая мачта дешевле новой.</translation>
    </message>
    <message>
      <source>It raises the usable field strength of existing stations by at most {rise:.2f} dB, and the limit is {accepted:g} dB.</source>
      <translation>Используемая напряжённость поля существующих станций растёт не более чем на {rise:.2f} дБ при допустимых {accepted:g} дБ.</translation>
    </message>
    <message>
      <source>It sets how the field strength varies with time on long paths.</source>
      <translation>Определяет, как напряжённость поля меняется во времени на длинных трассах.</translation>
    </message>
    <message>
      <source>It uses the ITU definition: the antenna height above the average terrain between 3 and 15 km from the site. The map has the CRS and the cells of the first terrain raster.</source>
      <translation>Высота определяется по МСЭ: это высота антенны над средним уровнем местности от 3 до 15 км вокруг. Система координат и ячейки карты — как у первого растра рельефа.</translation>
    </message>
    <message>
      <source>It was written by another release of RadioZones.</source>
      <translation>Она создана другой версией RadioZones.</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Its ITU symbol, such as CZE or G. An ISO code or a country name is converted. It is also written as t_ctry for stations with no country. By default, the stations' column t_adm is used.</source>
      <translation>Её обозначение в МСЭ, например CZE или G; код ISO или название преобразуются. Оно же служит t_ctry для станций без страны. Если пусто: t_adm самих станций.</translation>
    </message>
    <message>
      <source>Its classes give the height of buildings and trees along each path. A calibration with terms for clutter classes also needs it.</source>
      <translation>Его классы задают высоту зданий и деревьев вдоль каждой трассы. Он нужен и для поправок калибровки на тип местности.</translation>
    </message>
    <message>
      <source>Its coordination zone reaches no other country.</source>
      <translation>Её координационная зона не достигает других стран.</translation>
    </message>
    <message>
      <source>Its entry for '{name}' does not fit the search.</source>
      <translation>Её элемент «{name}» не подходит к этому поиску.</translation>
    </message>
    <message>
      <source>Its own attenuations by azimuth</source>
      <translation>Собственные ослабления по азимутам</translation>
    </message>
    <message>
      <source>KMZ files</source>
      <translation>Файлы KMZ</translation>
    </message>
    <message>
      <source>Keep the stations compatible</source>
      <translation>Сохранять совместимость станций</translation>
    </message>
    <message>
      <source>Keep without using</source>
      <translation>Только сохранить</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Ключ</translation>
    </message>
    <message>
      <source>Known radius, km</source>
      <translation>Известный радиус, км</translation>
    </message>
    <message>
      <source>Land cover</source>
      <translation>Типы местности</translation>
    </message>
    <message>
      <source>Land cover classes</source>
      <translation>Классы земного покрова</translation>
    </message>
    <message>
      <source>Land cover, and its classes</source>
      <translation>Земной покров и его классы</translation>
    </message>
    <message>
      <source>Land cover, for P.1812</source>
      <translation>Земной покров, для P.1812</translation>
    </message>
    <message>
      <source>Land mobile</source>
      <translation>Сухопутная подвижная</translation>
    </message>
    <message>
      <source>Land that is not published in GLO-30 is taken from GLO-90. Where there is no tile at all, the sea is at 0 m and land has no data.</source>
      <translation>Суша, не опубликованная в GLO-30, берётся из GLO-90. Где тайла нет совсем, море имеет высоту 0 м, а для суши нет данных.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Широта</translation>
    </message>
    <message>
      <source>Latitude and longitude</source>
      <translation>Широта и долгота</translation>
    </message>
    <message>
      <source>Latitude and longitude, WGS 84</source>
      <translation>Широта и долгота, WGS 84</translation>
    </message>
    <message>
      <source>Latitude of the test point, °</source>
      <translation>Широта контрольной точки, °</translation>
    </message>
    <message>
      <source>Latitudes with no sign</source>
      <translation>Широты без знака</translation>
    </message>
    <message>
      <source>Layer '{name}' has values that do not fit their columns. Export it as a GeoPackage, and review that.</source>
      <translation>В слое «{name}» есть значения, которые не помещаются в свои столбцы. Экспортируйте его в GeoPackage и работайте с ним.</translation>
    </message>
    <message>
      <source>Layer '{name}' is not on the map: {cause}.</source>
      <translation>Слой «{name}» не показан на карте: {cause}.</translation>
    </message>
    <message>
      <source>Layer '{name}': {text}</source>
      <translation>Слой «{name}»: {text}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Слои</translation>
    </message>
    <message>
      <source>Layers on the map</source>
      <translation>Слоёв на карте</translation>
    </message>
    <message>
      <source>Leave it empty, or set 0, to find the fewest stations that reach the target coverage.</source>
      <translation>Оставьте пустым или задайте 0, чтобы найти наименьшее число, достигающее цели.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Условные обозначения</translation>
    </message>
    <message>
      <source>Licensee</source>
      <translation>Лицензиат</translation>
    </message>
    <message>
      <source>Licensees</source>
      <translation>Лицензиаты</translation>
    </message>
    <message>
      <source>Limit to the radio horizon</source>
      <translation>Ограничить радиогоризонтом</translation>
    </message>
    <message>
      <source>Limiting station</source>
      <translation>Ограничивающая станция</translation>
    </message>
    <message>
      <source>Limits each radius to 4.12 (√h1 + √h2) km, where h1 is the effective antenna height and h2 is the receiving antenna height, in m. A known radius is not changed.</source>
      <translation>Ограничивает радиус значением 4.12 (√h1 + √h2) км, где h1 — эффективная высота антенны, а h2 — высота приёмной антенны, в м. Известный радиус не меняется.</translation>
    </message>
    <message>
      <source>Line of sight</source>
      <translation>Линия прямой видимости</translation>
    </message>
    <message>
      <source>Line of sight (1 = yes)</source>
      <translation>Прямая видимость (1 = да)</translation>
    </message>
    <message>
      <source>Line offset, twelfths</source>
      <translation>СНЧ, в двенадцатых</translation>
    </message>
    <message>
      <source>Link budget</source>
      <translation>Бюджет радиолинии</translation>
    </message>
    <message>
      <source>Link length, km</source>
      <translation>Длина линии связи, км</translation>
    </message>
    <message>
      <source>Lists all pairs of assignments in a frequency plan that violate a constraint.</source>
      <translation>Перечисляет все пары каналов плана, нарушающие ограничения.</translation>
    </message>
    <message>
      <source>Load a profile</source>
      <translation>Загрузить профиль</translation>
    </message>
    <message>
      <source>Location correction</source>
      <translation>Поправка на процент мест</translation>
    </message>
    <message>
      <source>Location of a new station (instead of a layer)</source>
      <translation>Место новой станции (вместо слоя)</translation>
    </message>
    <message>
      <source>Location probability, %</source>
      <translation>Обслуживаемые места, %</translation>
    </message>
    <message>
      <source>Location variability, dB</source>
      <translation>Разброс по местоположению, дБ</translation>
    </message>
    <message>
      <source>Locations protected from interference, %</source>
      <translation>Доля местоположений, защищаемых от помех, %</translation>
    </message>
    <message>
      <source>Locations, %</source>
      <translation>Процент мест, %</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Долгота</translation>
    </message>
    <message>
      <source>Longitude and latitude</source>
      <translation>Долгота и широта</translation>
    </message>
    <message>
      <source>Longitude of the test point, °</source>
      <translation>Долгота контрольной точки, °</translation>
    </message>
    <message>
      <source>Longitudes with no sign</source>
      <translation>Долготы без знака</translation>
    </message>
    <message>
      <source>Longley-Rice (needs a terrain)</source>
      <translation>Лонгли — Райс (нужен рельеф)</translation>
    </message>
    <message>
      <source>Longley-Rice: conductivity of the ground, S/m</source>
      <translation>Лонгли — Райс: проводимость почвы, См/м</translation>
    </message>
    <message>
      <source>Longley-Rice: mode of variability</source>
      <translation>Лонгли — Райс: режим изменчивости</translation>
    </message>
    <message>
      <source>Longley-Rice: radio climate</source>
      <translation>Лонгли — Райс: радиоклимат</translation>
    </message>
    <message>
      <source>Longley-Rice: relative permittivity of the ground</source>
      <translation>Лонгли — Райс: относительная диэлектрическая проницаемость почвы</translation>
    </message>
    <message>
      <source>Longley-Rice: situations, %</source>
      <translation>Лонгли — Райс: ситуации, %</translation>
    </message>
    <message>
      <source>Loss of coverage radius on one channel, 0–1</source>
      <translation>Потеря радиуса зоны в совмещённом канале, 0–1</translation>
    </message>
    <message>
      <source>Lowest channel</source>
      <translation>Низший канал</translation>
    </message>
    <message>
      <source>Lowest coverage probability (ρ)</source>
      <translation>Наименьшая вероятность охвата (ρ)</translation>
    </message>
    <message>
      <source>Lowest coverage probability (ρ): {old:.3f} before, {new:.3f} after.</source>
      <translation>Наименьшая вероятность охвата (ρ): было {old:.3f}, стало {new:.3f}.</translation>
    </message>
    <message>
      <source>Lowest coverage probability (ρ): {rho:.3f}.</source>
      <translation>Наименьшая вероятность охвата (ρ): {rho:.3f}.</translation>
    </message>
    <message>
      <source>Lowest effective height, m</source>
      <translation>Наименьшая эффективная высота, м</translation>
    </message>
    <message>
      <source>Lowest protection margin, dB</source>
      <translation>Наименьший запас по защите, дБ</translation>
    </message>
    <message>
      <source>MHz</source>
      <translation>МГц</translation>
    </message>
    <message>
      <source>Main interferers</source>
      <translation>Главные источники помех</translation>
    </message>
    <message>
      <source>Makes a station layer from a list: CSV, text, xlsx, ods, ITU notices, KML or any layer of points, also in a zip or gzip file.</source>
      <translation>Создаёт слой станций из списка: CSV, текст, xlsx, ods, заявки МСЭ, KML или любой точечный слой, в том числе в архиве zip или gzip.</translation>
    </message>
    <message>
      <source>Man-made noise, height loss and building entry loss</source>
      <translation>Индустриальный шум, потери на высоту и на проникновение в здание</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Руководство</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Карта</translation>
    </message>
    <message>
      <source>Map of the errors</source>
      <translation>Карта ошибок</translation>
    </message>
    <message>
      <source>Maps the highest field strength of the stations over real terrain, and the best server.</source>
      <translation>Строит на реальном рельефе карту наибольшей напряжённости поля и создающих её станций.</translation>
    </message>
    <message>
      <source>Maps the mean effective height that an antenna would have in each cell. Use it to find good sites.</source>
      <translation>Строит карту средней эффективной высоты, которую имела бы антенна в каждой ячейке, для поиска удачных площадок.</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Запас</translation>
    </message>
    <message>
      <source>Margin around the extent, km</source>
      <translation>Запас вокруг охвата, км</translation>
    </message>
    <message>
      <source>Margin over interference, dB</source>
      <translation>Запас по помехам, дБ</translation>
    </message>
    <message>
      <source>Margin, dB</source>
      <translation>Запас, дБ</translation>
    </message>
    <message>
      <source>Maritime subtropical</source>
      <translation>Морской субтропический</translation>
    </message>
    <message>
      <source>Maritime temperate, over land</source>
      <translation>Морской умеренный, над сушей</translation>
    </message>
    <message>
      <source>Maritime temperate, over sea</source>
      <translation>Морской умеренный, над морем</translation>
    </message>
    <message>
      <source>Mast</source>
      <translation>Мачта</translation>
    </message>
    <message>
      <source>Maximum ERP</source>
      <translation>Максимальная ЭИМ</translation>
    </message>
    <message>
      <source>Maximum ERP, kW</source>
      <translation>Наибольшая ЭИМ, кВт</translation>
    </message>
    <message>
      <source>Maximum coverage</source>
      <translation>Наибольшее покрытие</translation>
    </message>
    <message>
      <source>Maximum distance, km</source>
      <translation>Наибольшее расстояние, км</translation>
    </message>
    <message>
      <source>Maximum effective antenna height, m</source>
      <translation>Наибольшая эффективная высота, м</translation>
    </message>
    <message>
      <source>Maximum frequency offset of listed stations, MHz</source>
      <translation>Наибольшая расстройка перечисляемых станций, МГц</translation>
    </message>
    <message>
      <source>Maximum move to an existing mast, km</source>
      <translation>Наибольший перенос к мачте, км</translation>
    </message>
    <message>
      <source>Maximum radius, km</source>
      <translation>Наибольший радиус, км</translation>
    </message>
    <message>
      <source>Maximum service distance, km</source>
      <translation>Дальность станции, км</translation>
    </message>
    <message>
      <source>Maximum utilisation factor (m)</source>
      <translation>Наибольший коэффициент использования (m)</translation>
    </message>
    <message>
      <source>Mean absolute, dB</source>
      <translation>Средняя абсолютная, дБ</translation>
    </message>
    <message>
      <source>Mean after, dB</source>
      <translation>Среднее после, дБ</translation>
    </message>
    <message>
      <source>Mean before, dB</source>
      <translation>Среднее до, дБ</translation>
    </message>
    <message>
      <source>Mean effective antenna height, m</source>
      <translation>Средняя эффективная высота антенны, м</translation>
    </message>
    <message>
      <source>Mean error (predicted minus measured), dB</source>
      <translation>Средняя разность расчёта и измерения, дБ</translation>
    </message>
    <message>
      <source>Mean interference-free share (Q)</source>
      <translation>Средняя доля зоны без помех (Q)</translation>
    </message>
    <message>
      <source>Mean interference-free share of the zones (Q)</source>
      <translation>Средняя доля зон, свободная от помех (Q)</translation>
    </message>
    <message>
      <source>Mean of the ERPs in dBW on 36 azimuths</source>
      <translation>Среднее значений ЭИМ в дБВт по 36 азимутам</translation>
    </message>
    <message>
      <source>Mean of the radiated powers on 36 azimuths</source>
      <translation>Среднее излучаемых мощностей по 36 азимутам</translation>
    </message>
    <message>
      <source>Mean radius, km</source>
      <translation>Средний радиус, км</translation>
    </message>
    <message>
      <source>Mean terrain height, m</source>
      <translation>Средняя высота рельефа, м</translation>
    </message>
    <message>
      <source>Mean, dB</source>
      <translation>Среднее, дБ</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Смысл</translation>
    </message>
    <message>
      <source>Measured field strength, dB(µV/m)</source>
      <translation>Измеренная напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Measured, dB(µV/m)</source>
      <translation>Измерение, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Измерения</translation>
    </message>
    <message>
      <source>Measurements (generated)</source>
      <translation>Измерения (сгенерированы)</translation>
    </message>
    <message>
      <source>Measurements at or under the noise floor: {count}. They count as 'no stronger than the floor', with normally distributed errors, and are drawn as rings.</source>
      <translation>Измерений на уровне шума или ниже: {count}. Они учтены как «не выше уровня шума» при нормальном распределении ошибок и показаны кольцами.</translation>
    </message>
    <message>
      <source>Measurements that differ from the others by more than {limit:.0f} dB: {count}. The largest outlier is {value:g}. They bias the correction. If they mean 'no signal', set 'Noise floor'; if they are faults, remove them.</source>
      <translation>Измерений, которые более чем на {limit:.0f} дБ расходятся с остальными: {count}. Сильнее всего расходится значение {value:g}. Они смещают поправку. Если они означают «нет сигнала», задайте «Уровень шума»; если это сбои, удалите их.</translation>
    </message>
    <message>
      <source>Measurements used</source>
      <translation>Использовано измерений</translation>
    </message>
    <message>
      <source>Mechanical downtilt, °</source>
      <translation>Механический наклон вниз, °</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Метры</translation>
    </message>
    <message>
      <source>Minimum clearance, first Fresnel zone radii</source>
      <translation>Наименьший просвет, радиусов первой зоны Френеля</translation>
    </message>
    <message>
      <source>Minimum clearance, m</source>
      <translation>Наименьший просвет, м</translation>
    </message>
    <message>
      <source>Minimum co-channel distance, km</source>
      <translation>Наименьшее расстояние совмещённого канала, км</translation>
    </message>
    <message>
      <source>Minimum coverage probability (ρ)</source>
      <translation>Наименьшая вероятность охвата (ρ)</translation>
    </message>
    <message>
      <source>Minimum field strength at the antenna</source>
      <translation>Минимальная напряжённость поля у антенны</translation>
    </message>
    <message>
      <source>Minimum field strength, dB(µV/m)</source>
      <translation>Минимальная напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Minimum interference-free share of a zone (Q)</source>
      <translation>Наименьшая доля зоны, свободная от помех (Q)</translation>
    </message>
    <message>
      <source>Minimum median field strength</source>
      <translation>Минимальная медианная напряжённость поля</translation>
    </message>
    <message>
      <source>Minimum median field strength, dB(µV/m)</source>
      <translation>Минимальная медианная напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Minimum power flux density</source>
      <translation>Минимальная плотность потока мощности</translation>
    </message>
    <message>
      <source>Minimum power for full coverage</source>
      <translation>Наименьшая мощность при полном покрытии</translation>
    </message>
    <message>
      <source>Minimum power for {share:g}% coverage</source>
      <translation>Наименьшая мощность для охвата {share:g}%</translation>
    </message>
    <message>
      <source>Minimum radius, km</source>
      <translation>Наименьший радиус, км</translation>
    </message>
    <message>
      <source>Minimum receiver input power</source>
      <translation>Минимальная мощность на входе приёмника</translation>
    </message>
    <message>
      <source>Minimum separation, channels</source>
      <translation>Наименьший разнос, каналов</translation>
    </message>
    <message>
      <source>Minimum served value on the map, dB(µV/m) or dB</source>
      <translation>Порог обслуживания на карте, дБ(мкВ/м) или дБ</translation>
    </message>
    <message>
      <source>Minimum share of valid radials, %</source>
      <translation>Требуемая доля радиалов станции, %</translation>
    </message>
    <message>
      <source>Minimum share of valid samples on a radial, %</source>
      <translation>Требуемая доля отсчётов радиала, %</translation>
    </message>
    <message>
      <source>Minimum share of valid terrain around a cell, %</source>
      <translation>Требуемая доля рельефа вокруг ячейки, %</translation>
    </message>
    <message>
      <source>Minimum utilisation factor (m)</source>
      <translation>Наименьший коэффициент использования (m)</translation>
    </message>
    <message>
      <source>Missing terrain</source>
      <translation>Недостающий рельеф</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>Смешанная</translation>
    </message>
    <message>
      <source>Mobile</source>
      <translation>Подвижная связь</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Модели</translation>
    </message>
    <message>
      <source>Modulation</source>
      <translation>Модуляция</translation>
    </message>
    <message>
      <source>Modulation study</source>
      <translation>Исследование видов модуляции</translation>
    </message>
    <message>
      <source>Modulations</source>
      <translation>Виды модуляции</translation>
    </message>
    <message>
      <source>More than {limit} pairs of stations are within interference range of each other. Select one region.</source>
      <translation>Число пар станций в пределах взаимной досягаемости больше {limit}. Выделите один регион.</translation>
    </message>
    <message>
      <source>Most constraints first</source>
      <translation>Сначала с наибольшим числом ограничений</translation>
    </message>
    <message>
      <source>Most requests met</source>
      <translation>Наибольшее число удовлетворённых заявок</translation>
    </message>
    <message>
      <source>Move a station</source>
      <translation>Перенос станции</translation>
    </message>
    <message>
      <source>Move of a station</source>
      <translation>Перенос станции</translation>
    </message>
    <message>
      <source>Moves</source>
      <translation>Переносы</translation>
    </message>
    <message>
      <source>Mutual interference</source>
      <translation>Коэффициент взаимного влияния</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Название</translation>
    </message>
    <message>
      <source>Name of the far end</source>
      <translation>Название конца трассы</translation>
    </message>
    <message>
      <source>Name of the new station</source>
      <translation>Название новой станции</translation>
    </message>
    <message>
      <source>Name of the single-frequency network</source>
      <translation>Имя одночастотной сети</translation>
    </message>
    <message>
      <source>National limits, for HF</source>
      <translation>Национальные границы, для ВЧ</translation>
    </message>
    <message>
      <source>Near the best</source>
      <translation>Близок к лучшему</translation>
    </message>
    <message>
      <source>Near the best (1 = yes)</source>
      <translation>Близок к лучшему (1 = да)</translation>
    </message>
    <message>
      <source>Network design</source>
      <translation>Проект сети</translation>
    </message>
    <message>
      <source>Network: {name}</source>
      <translation>Сеть: {name}</translation>
    </message>
    <message>
      <source>Networks</source>
      <translation>Сети</translation>
    </message>
    <message>
      <source>Networks kept in each state</source>
      <translation>Число вариантов сети в каждом состоянии</translation>
    </message>
    <message>
      <source>Never</source>
      <translation>Никогда</translation>
    </message>
    <message>
      <source>New and existing stations</source>
      <translation>Новые и существующие станции</translation>
    </message>
    <message>
      <source>New station layer</source>
      <translation>Новый слой станций</translation>
    </message>
    <message>
      <source>New stations</source>
      <translation>Новые станции</translation>
    </message>
    <message>
      <source>New stations get the service, frequency, ERP and antenna height that are entered in this dialog.</source>
      <translation>Новые станции получают службу, частоту, ЭИМ и высоту подвеса, введённые в этом окне.</translation>
    </message>
    <message>
      <source>New stations need a service, an ERP, an antenna height above ground and a frequency. Type them in the dialog. With 'Assign channels in the same run', they need no frequency.</source>
      <translation>Новым станциям нужны служба, ЭИМ, высота подвеса антенны и частота. Введите их в диалоге. При включённом параметре «Назначить каналы в том же запуске» частота не нужна.</translation>
    </message>
    <message>
      <source>New stations: {count}. Channels used: {channels}. Total cost: {cost}. Interference-limited coverage: {share:.2f}%.</source>
      <translation>Новых станций: {count}. Занято каналов: {channels}. Общая стоимость: {cost}. Покрытие с учётом помех: {share:.2f}%.</translation>
    </message>
    <message>
      <source>New {number}</source>
      <translation>Новая {number}</translation>
    </message>
    <message>
      <source>No ERP is low enough to protect '{name}'.</source>
      <translation>Никакое снижение ЭИМ не защитит станцию «{name}».</translation>
    </message>
    <message>
      <source>No administration was given, so the file lacks t_adm, which the ITU requires.</source>
      <translation>Администрация не задана, поэтому в файле нет t_adm, которое требует МСЭ.</translation>
    </message>
    <message>
      <source>No antenna gain was given, so the ERP is the transmitter's power.</source>
      <translation>Усиление антенны не задано, поэтому ЭИМ равна мощности передатчика.</translation>
    </message>
    <message>
      <source>No antenna pattern makes the proposal acceptable on this channel.</source>
      <translation>На этом канале она недопустима ни с какой диаграммой направленности.</translation>
    </message>
    <message>
      <source>No bound is known for this problem, so the gap to the optimum is unknown.</source>
      <translation>Для этой задачи граница оптимума неизвестна, поэтому неизвестно и отставание от него.</translation>
    </message>
    <message>
      <source>No cell has enough terrain around it.</source>
      <translation>Ни у одной ячейки нет достаточно рельефа вокруг.</translation>
    </message>
    <message>
      <source>No channel is available. List some, or leave the list empty.</source>
      <translation>Нет ни одного доступного канала. Перечислите каналы или оставьте список пустым.</translation>
    </message>
    <message>
      <source>No channel: see status</source>
      <translation>Нет канала: см. статус</translation>
    </message>
    <message>
      <source>No choice of fewer than {bound} stations reaches the target.</source>
      <translation>Числом станций меньше {bound} этого не достичь.</translation>
    </message>
    <message>
      <source>No choice of this many stations covers more than {bound:.4g}%.</source>
      <translation>Никакой такой выбор не покрывает больше {bound:.4g}%.</translation>
    </message>
    <message>
      <source>No cluster of up to {limit} channels is enough.</source>
      <translation>Не хватает никакого кластера размерностью до {limit}.</translation>
    </message>
    <message>
      <source>No cluster of up to {limit} channels is enough. Choose a larger radius.</source>
      <translation>Не хватает никакого кластера размерностью до {limit}. Выберите больший радиус.</translation>
    </message>
    <message>
      <source>No cluster of {size} channels was found that avoids the forbidden separations between neighbours.</source>
      <translation>Не найден кластер размерностью {size}, в котором у соседей нет запрещённых разносов.</translation>
    </message>
    <message>
      <source>No compatible plan was found. Stations with too low a coverage probability: {count}. The worst is station '{name}' on {freq}: its coverage probability is {rho:.3f}, and {least:g} is required. The main interferer is '{other}' on {other_freq}, {distance:.1f} km away. Change a frequency, offset or polarisation, lower a power, or allow a larger area or a longer search. While a plan is not compatible, the search gives up coverage and power to reduce interference. To see what these stations can cover, turn off 'Keep the stations compatible'.</source>
      <translation>Совместимый план не найден. Станций со слишком низкой вероятностью охвата: {count}. Хуже всего у станции «{name}» на {freq}: её вероятность охвата — {rho:.3f} при требуемой {least:g}. Основной источник помех — «{other}» на {other_freq}, в {distance:.1f} км от неё. Измените частоту, СНЧ или поляризацию, снизьте мощность либо увеличьте территорию или время поиска. Пока план несовместим, поиск жертвует покрытием и мощностью ради снижения помех. Чтобы увидеть, что могут покрыть эти станции, выключите «Сохранять совместимость станций».</translation>
    </message>
    <message>
      <source>No constraint links these stations to any other, so every channel is free for them: {names}. If they are newer than the constraints table, compute the table again, or run without it.</source>
      <translation>Эти станции не связаны ограничениями с другими, поэтому им подходит любой канал: {names}. Если они новее таблицы, создайте её заново или не задавайте.</translation>
    </message>
    <message>
      <source>No constraint separates the channels within each of these stations, so they may be adjacent: {names}.</source>
      <translation>Собственные каналы этих станций не разнесены ограничениями и могут оказаться смежными: {names}.</translation>
    </message>
    <message>
      <source>No fee: see status</source>
      <translation>Плата не начислена: см. статус</translation>
    </message>
    <message>
      <source>No fee: {cause}</source>
      <translation>Плата не начислена: {cause}</translation>
    </message>
    <message>
      <source>No fee: {text}</source>
      <translation>Плата не рассчитана: {text}</translation>
    </message>
    <message>
      <source>No licensee</source>
      <translation>Лицензиат не указан</translation>
    </message>
    <message>
      <source>No line of sight</source>
      <translation>Закрытая трасса</translation>
    </message>
    <message>
      <source>No other station that is close in frequency is affected.</source>
      <translation>Другие станции, близкие по частоте, не затронуты.</translation>
    </message>
    <message>
      <source>No other stations were given, so none were examined.</source>
      <translation>Другие станции не заданы и потому не проверялись.</translation>
    </message>
    <message>
      <source>No path is computed from a station to a point at the same site.</source>
      <translation>От станции до точки на её же площадке трасса не строится.</translation>
    </message>
    <message>
      <source>No plan can cover more than {bound:.2f}%. This plan is {gap:.2f} percentage points below that bound.</source>
      <translation>Никакой план не покроет больше {bound:.2f}%. Отставание от этой границы — {gap:.2f} п. п.</translation>
    </message>
    <message>
      <source>No plan can use less than {bound:.6g} W: at that power, the areas of the zones just add up to the area of the territory. Real zones must overlap, so this bound is loose. This plan uses {times:.2f} times as much.</source>
      <translation>Никакой план не обойдётся мощностью меньше {bound:.6g} Вт, при которой сумма площадей зон лишь равна площади территории. Зоны неизбежно перекрываются, поэтому оценка грубая: в этом плане мощность больше в {times:.2f} раза.</translation>
    </message>
    <message>
      <source>No plan has a span below {bound}.</source>
      <translation>Нет плана с размахом меньше {bound}.</translation>
    </message>
    <message>
      <source>No plan has fewer than {bound} channels.</source>
      <translation>Нет плана с числом каналов меньше {bound}.</translation>
    </message>
    <message>
      <source>No plan meets more requests of the stations that take part.</source>
      <translation>Ни один план не удовлетворит больше заявок участвующих станций.</translation>
    </message>
    <message>
      <source>No plan meets more than {bound}.</source>
      <translation>Нет плана с числом удовлетворённых заявок больше {bound}.</translation>
    </message>
    <message>
      <source>No plan of the stations that take part has a smaller span.</source>
      <translation>Ни у одного плана участвующих станций нет меньшего размаха.</translation>
    </message>
    <message>
      <source>No plan of the stations that take part has fewer channels.</source>
      <translation>Ни один план участвующих станций не обойдётся меньшим числом каналов.</translation>
    </message>
    <message>
      <source>No plan on the candidate sites reaches the target for less than {bound}.</source>
      <translation>Никакой план на возможных площадках не достигнет цели дешевле чем за {bound}.</translation>
    </message>
    <message>
      <source>No point could be computed. For the first point: {cause}</source>
      <translation>Не удалось рассчитать ни одной точки. Первая: {cause}</translation>
    </message>
    <message>
      <source>No point has both a predicted and a measured field strength.</source>
      <translation>Ни у одной точки нет и расчётной, и измеренной напряжённости поля.</translation>
    </message>
    <message>
      <source>No point is between 10 m and 1,000 km from a station.</source>
      <translation>Нет точек на расстоянии от 10 м до 1000 км от станции.</translation>
    </message>
    <message>
      <source>No population</source>
      <translation>Нет населения</translation>
    </message>
    <message>
      <source>No price list was given, so the costs are fictional. Copy '{path}' and enter your own prices.</source>
      <translation>Прейскурант не задан, поэтому затраты вымышленные. Скопируйте «{path}» и впишите свои цены.</translation>
    </message>
    <message>
      <source>No price list was given, so the costs are only examples. Copy '{path}' and enter your own prices.</source>
      <translation>Прейскурант не задан, поэтому затраты вымышленные. Скопируйте «{path}» и впишите свои цены.</translation>
    </message>
    <message>
      <source>No regular network has a cluster size of {size}: it must be a² + ab + b². The nearest valid sizes are {below} and {above}.</source>
      <translation>Регулярных сетей с размерностью кластера {size} не бывает: она должна равняться a² + ab + b². Ближайшие — {below} и {above}.</translation>
    </message>
    <message>
      <source>No row of the file could be imported. {cause}</source>
      <translation>Не удалось импортировать ни одной строки файла. {cause}</translation>
    </message>
    <message>
      <source>No sea layer was given, so every path counts as land.</source>
      <translation>Слой моря не задан, поэтому все трассы считаются сухопутными.</translation>
    </message>
    <message>
      <source>No station could be computed. {cause}</source>
      <translation>Не удалось рассчитать ни одной станции. {cause}</translation>
    </message>
    <message>
      <source>No station covers any part of the territory or the demand. Check the layers and their CRSs.</source>
      <translation>Ни одна станция не достаёт до того, что нужно обслужить. Проверьте слои и их системы координат.</translation>
    </message>
    <message>
      <source>No station interferes with it.</source>
      <translation>Ни одна станция не создаёт ей помех.</translation>
    </message>
    <message>
      <source>No station is close enough in frequency and distance to cause or receive interference.</source>
      <translation>Нет станций, достаточно близких по частоте и расстоянию.</translation>
    </message>
    <message>
      <source>No station is placed in these areas, but they must still be served.</source>
      <translation>Станции в них не ставятся, но обслуживать их нужно.</translation>
    </message>
    <message>
      <source>No station's ERP is raised above this value.</source>
      <translation>Выше этого значения мощность не поднимается.</translation>
    </message>
    <message>
      <source>No terrain is chosen. Tick a layer, add files or download it.</source>
      <translation>Рельеф не выбран. Отметьте слой, добавьте файлы или загрузите его.</translation>
    </message>
    <message>
      <source>No territory categories are given, so the whole of each zone is charged, including any sea and foreign territory. To leave those out, give the country as the categories.</source>
      <translation>Категории территории не заданы, поэтому каждая зона учитывается целиком, включая море и территорию других стран. Чтобы исключить их, задайте в качестве категорий территорию страны.</translation>
    </message>
    <message>
      <source>No territory is given. Choose a polygon layer in 'Territory'.</source>
      <translation>Территория не задана. Выберите полигональный слой в параметре «Территория».</translation>
    </message>
    <message>
      <source>No zone has any weighted area, so no price can raise the revenue. Check that the zones overlap the territory categories, and check the weights.</source>
      <translation>Взвешенная площадь всех зон нулевая, поэтому никакая цена не даст нужной суммы. Проверьте веса и то, что зоны лежат на категориях.</translation>
    </message>
    <message>
      <source>No zone: {text}</source>
      <translation>Зоны нет: {text}</translation>
    </message>
    <message>
      <source>No. {id}</source>
      <translation>№ {id}</translation>
    </message>
    <message>
      <source>Nobody is served. Check that the layers overlap and that each has the right CRS.</source>
      <translation>Никто не обслуживается. Проверьте, перекрываются ли слои, и их системы координат.</translation>
    </message>
    <message>
      <source>Noise bandwidth, MHz</source>
      <translation>Шумовая полоса, МГц</translation>
    </message>
    <message>
      <source>Noise figure, dB</source>
      <translation>Коэффициент шума, дБ</translation>
    </message>
    <message>
      <source>Noise floor, in the unit of the measurements</source>
      <translation>Уровень шума, в единицах измерений</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Нет</translation>
    </message>
    <message>
      <source>None of the demand lies in the territory. Check both layers and their CRSs.</source>
      <translation>Весь спрос лежит вне территории. Проверьте оба слоя и их системы координат.</translation>
    </message>
    <message>
      <source>None of the stations that were examined limits its ERP.</source>
      <translation>Ни одна из проверенных станций не ограничивает её ЭИМ.</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Северные</translation>
    </message>
    <message>
      <source>North, km</source>
      <translation>На север, км</translation>
    </message>
    <message>
      <source>Not acceptable</source>
      <translation>Недопустимо</translation>
    </message>
    <message>
      <source>Not available: the model does not use terrain profiles</source>
      <translation>Недоступно: модель не учитывает рельеф каждой трассы</translation>
    </message>
    <message>
      <source>Not compatible</source>
      <translation>Несовместимый план</translation>
    </message>
    <message>
      <source>Not computed: see status</source>
      <translation>Не рассчитано: см. статус</translation>
    </message>
    <message>
      <source>Not covered</source>
      <translation>Не покрыто</translation>
    </message>
    <message>
      <source>Not enough terrain data</source>
      <translation>Недостаточно данных о рельефе</translation>
    </message>
    <message>
      <source>Not judged</source>
      <translation>Нет заключения</translation>
    </message>
    <message>
      <source>Not served</source>
      <translation>Не обслуживается</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Не задана</translation>
    </message>
    <message>
      <source>Not tried: it needs two land cover classes with {count} points each</source>
      <translation>Не проверялось: нужны два класса по {count} точек</translation>
    </message>
    <message>
      <source>Not tried: no land cover was given</source>
      <translation>Не проверялось: не задан растр типов местности</translation>
    </message>
    <message>
      <source>Not tried: the measurements cover too small a range of this quantity</source>
      <translation>Не проверялось: измерения слишком мало различаются по этой величине</translation>
    </message>
    <message>
      <source>Not used by the method 'Best'. 'Coordination rings' takes the free channel that is already in use at the shortest distance. 'Automatic' does so if the objective is 'Most requests met' and the constraints come from a propagation model. Otherwise it takes the lowest channel.</source>
      <translation>Не используется методом «Лучший». «Координационные кольца» выбирают свободный канал, который уже используется на наименьшем расстоянии. «Автоматически» делает так же, если критерий — наибольшее число удовлетворённых заявок, а ограничения рассчитаны по модели распространения. Иначе берётся низший канал.</translation>
    </message>
    <message>
      <source>Not used: no clear improvement in cross-validation</source>
      <translation>Не используется: нет явного выигрыша на исключённых измерениях</translation>
    </message>
    <message>
      <source>Nothing was imported.</source>
      <translation>Ничего не импортировано.</translation>
    </message>
    <message>
      <source>Notice file</source>
      <translation>Файл заявок МСЭ</translation>
    </message>
    <message>
      <source>Notices written</source>
      <translation>Записано заявок МСЭ</translation>
    </message>
    <message>
      <source>Notifying administration</source>
      <translation>Заявляющая администрация</translation>
    </message>
    <message>
      <source>Notifying administration: {cause}</source>
      <translation>Заявляющая администрация: {cause}</translation>
    </message>
    <message>
      <source>Nuisance field strength at the proposal, dB(µV/m)</source>
      <translation>Мешающее поле для заявленной станции, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Nuisance field strength, dB(µV/m)</source>
      <translation>Мешающее поле, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Nuisance field strengths there:</source>
      <translation>Напряжённости мешающих полей:</translation>
    </message>
    <message>
      <source>Number of channels examined in detail</source>
      <translation>Число лучших каналов для подробной экспертизы</translation>
    </message>
    <message>
      <source>Number of channels needed</source>
      <translation>Требуемое число каналов</translation>
    </message>
    <message>
      <source>Number of equal interferers</source>
      <translation>Число одинаковых мешающих станций</translation>
    </message>
    <message>
      <source>Number of forbidden channel pairs</source>
      <translation>Число запрещённых пар каналов</translation>
    </message>
    <message>
      <source>Number of new stations</source>
      <translation>Число новых станций</translation>
    </message>
    <message>
      <source>Number of programmes</source>
      <translation>Число программ</translation>
    </message>
    <message>
      <source>Number of rows rejected by the import</source>
      <translation>Число строк, отклонённых при импорте</translation>
    </message>
    <message>
      <source>Number of stations</source>
      <translation>Число станций</translation>
    </message>
    <message>
      <source>Number of stations to choose</source>
      <translation>Сколько станций выбрать</translation>
    </message>
    <message>
      <source>Number of stations with unacceptable interference</source>
      <translation>Число станций с недопустимыми помехами</translation>
    </message>
    <message>
      <source>OIRT FM, 65.9 to 74 MHz in steps of 30 kHz</source>
      <translation>ЧМ OIRT, 65.9–74 МГц с шагом 30 кГц</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>Без замечаний</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Критерий</translation>
    </message>
    <message>
      <source>Of the main beam, clockwise from true north</source>
      <translation>Главного луча, по часовой стрелке от истинного севера</translation>
    </message>
    <message>
      <source>Of the territory, %</source>
      <translation>Доля территории, %</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Постоянная поправка</translation>
    </message>
    <message>
      <source>Offsets and polarisations are not chosen: that needs constraints computed with a propagation model.</source>
      <translation>СНЧ и поляризация не выбираются: для этого нужны ограничения по модели.</translation>
    </message>
    <message>
      <source>Omnidirectional</source>
      <translation>Ненаправленная</translation>
    </message>
    <message>
      <source>On an existing mast (1 = yes)</source>
      <translation>На существующей мачте (1 = да)</translation>
    </message>
    <message>
      <source>On average, {share:.1f}% of a zone is free of interference.</source>
      <translation>В среднем от помех свободно {share:.1f}% зоны.</translation>
    </message>
    <message>
      <source>On the edge or inside the zone</source>
      <translation>На границе или внутри зоны</translation>
    </message>
    <message>
      <source>On the side away from the interferer, a rooftop antenna points at both stations, so interference is often worse there.</source>
      <translation>На стороне, удалённой от мешающей станции, антенна на крыше направлена на обе станции, поэтому помехи там часто сильнее.</translation>
    </message>
    <message>
      <source>One grid of all the channels</source>
      <translation>Общая сетка всех каналов</translation>
    </message>
    <message>
      <source>One or more elevation rasters (DEM) in any CRS: tiles, zipped tiles or a VRT. Where they overlap, the first one that has data is used.</source>
      <translation>Один или несколько растров высот в любой системе координат: тайлы, тайлы в zip или VRT. При перекрытии берётся первый, где есть данные.</translation>
    </message>
    <message>
      <source>Only fixed stations could be computed. {cause}</source>
      <translation>Удалось рассчитать только закреплённые станции. {cause}</translation>
    </message>
    <message>
      <source>Only for columns that do not have their usual names. In a script, give pairs such as mast_m, HEIGHT.</source>
      <translation>Только для столбцов с необычными именами. В скрипте задавайте пары, например mast_m, HEIGHT.</translation>
    </message>
    <message>
      <source>Only the area inside the territory counts as served.</source>
      <translation>Обслуживаемой считается только местность внутри неё.</translation>
    </message>
    <message>
      <source>Only the countries of the given layer were examined.</source>
      <translation>Проверены только страны заданного слоя.</translation>
    </message>
    <message>
      <source>Only the first {count} routes are listed.</source>
      <translation>Показаны только первые маршруты: {count}.</translation>
    </message>
    <message>
      <source>Only the mode 'Broadcast' treats the percentages of time, locations and situations separately.</source>
      <translation>Только в режиме радиовещания доли времени, местоположений и ситуаций задаются раздельно.</translation>
    </message>
    <message>
      <source>Only this plan was verified by computing its zones. The others are estimates from short searches: to get one of them, run again with its target or budget.</source>
      <translation>По зонам проверен только этот план. Остальные — оценки по коротким поискам: чтобы получить такой план, повторите расчёт с его целью или бюджетом.</translation>
    </message>
    <message>
      <source>Only {heard} of {count} measurements lie above the noise floor, and {fewest} are needed. Check the noise floor, which is in the unit of the measurements.</source>
      <translation>Выше уровня шума лишь {heard} из {count} измерений, а нужно {fewest}. Проверьте уровень шума: он задаётся в единицах измерений.</translation>
    </message>
    <message>
      <source>Open a copy in the modeller</source>
      <translation>Открыть копию в редакторе моделей</translation>
    </message>
    <message>
      <source>Open demo</source>
      <translation>Открыть пример</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>Открыть отчёт</translation>
    </message>
    <message>
      <source>Opens 'Examine an application' for the station as it is shown here.</source>
      <translation>Открывает алгоритм «Экспертиза заявки» для станции с показанными здесь параметрами.</translation>
    </message>
    <message>
      <source>Optimise power and mast</source>
      <translation>Оптимизация мощности и высоты подвеса</translation>
    </message>
    <message>
      <source>Or a population raster</source>
      <translation>Или растр населения</translation>
    </message>
    <message>
      <source>Or choose a service in the dialog.</source>
      <translation>Или выберите службу в диалоге.</translation>
    </message>
    <message>
      <source>Or choose another propagation model.</source>
      <translation>Или выберите другую модель распространения.</translation>
    </message>
    <message>
      <source>Or choose the right column in 'Column mapping'.</source>
      <translation>Или выберите нужный столбец в таблице «Сопоставление столбцов».</translation>
    </message>
    <message>
      <source>Or choose to skip constraints with unknown stations, under 'Further settings'.</source>
      <translation>Или включите в «Прочих настройках» пропуск ограничений с неизвестными станциями.</translation>
    </message>
    <message>
      <source>Or choose to take site altitudes from the terrain, among the advanced settings.</source>
      <translation>Или выберите в дополнительных настройках взятие высоты площадки из рельефа.</translation>
    </message>
    <message>
      <source>Or choose to treat missing terrain as sea.</source>
      <translation>Или выберите считать недостающий рельеф морем.</translation>
    </message>
    <message>
      <source>Or choose to use the antenna height above ground where effective antenna heights could not be computed, under 'Further settings'.</source>
      <translation>Или разрешите в «Прочих настройках» брать высоту антенны над землёй там, где эффективные высоты не рассчитаны.</translation>
    </message>
    <message>
      <source>Or select the terrain in the dialog.</source>
      <translation>Или задайте рельеф в диалоге.</translation>
    </message>
    <message>
      <source>Or take the sea from QGIS's world map.</source>
      <translation>Или возьмите море с карты мира QGIS.</translation>
    </message>
    <message>
      <source>Or tick 'Assign channels in the same run'.</source>
      <translation>Или включите «Назначить каналы в том же запуске».</translation>
    </message>
    <message>
      <source>Or type a bandwidth in the dialog.</source>
      <translation>Или введите ширину полосы в диалоге.</translation>
    </message>
    <message>
      <source>Or type a coordination distance in the dialog.</source>
      <translation>Или введите координационное расстояние в диалоге.</translation>
    </message>
    <message>
      <source>Or type a frequency in the dialog.</source>
      <translation>Или введите частоту в диалоге.</translation>
    </message>
    <message>
      <source>Or type a minimum field strength in the dialog.</source>
      <translation>Или введите минимальную напряжённость поля в диалоге.</translation>
    </message>
    <message>
      <source>Or type a polarisation in the dialog.</source>
      <translation>Или введите поляризацию в диалоге.</translation>
    </message>
    <message>
      <source>Or type a protection ratio in the dialog.</source>
      <translation>Или введите защитное отношение в диалоге.</translation>
    </message>
    <message>
      <source>Or type a trigger field strength in the dialog.</source>
      <translation>Или введите пороговую напряжённость поля в диалоге.</translation>
    </message>
    <message>
      <source>Or type an ERP in the dialog.</source>
      <translation>Или введите ЭИМ в диалоге.</translation>
    </message>
    <message>
      <source>Or type an antenna height above ground in the dialog.</source>
      <translation>Или введите высоту подвеса в диалоге.</translation>
    </message>
    <message>
      <source>Or use P.1812.</source>
      <translation>Или используйте P.1812.</translation>
    </message>
    <message>
      <source>Original zones</source>
      <translation>Исходные зоны</translation>
    </message>
    <message>
      <source>Other interferers</source>
      <translation>Прочие источники помех</translation>
    </message>
    <message>
      <source>Other stations</source>
      <translation>Другие станции</translation>
    </message>
    <message>
      <source>Other territory</source>
      <translation>Прочая территория</translation>
    </message>
    <message>
      <source>Otherwise, prices are interpolated linearly between the listed sizes.</source>
      <translation>Иначе цены линейно интерполируются между указанными типоразмерами.</translation>
    </message>
    <message>
      <source>Output folder</source>
      <translation>Папка результатов</translation>
    </message>
    <message>
      <source>Outside every category</source>
      <translation>Вне всех категорий</translation>
    </message>
    <message>
      <source>P.1546 curves: {source}</source>
      <translation>Кривые P.1546: {source}</translation>
    </message>
    <message>
      <source>P.1546 is used with terrain corrections, as in the calibration.</source>
      <translation>P.1546 применяется здесь с поправками на рельеф, как и при калибровке.</translation>
    </message>
    <message>
      <source>P.1546 uses it to find the part of each path that is over sea.</source>
      <translation>По нему P.1546 определяет морскую долю каждой трассы.</translation>
    </message>
    <message>
      <source>P.1546 uses it to find the part of each path that is over sea. It also gives the coastline for coast stations.</source>
      <translation>По нему P.1546 определяет морскую долю каждой трассы, а береговые станции — берег.</translation>
    </message>
    <message>
      <source>P.1546 uses these polygons to find the part of each path that is over sea.</source>
      <translation>По этим полигонам P.1546 определяет морскую долю каждой трассы.</translation>
    </message>
    <message>
      <source>P.1546: height of the buildings, m</source>
      <translation>P.1546: высота застройки, м</translation>
    </message>
    <message>
      <source>P.1546: surroundings of the receiver</source>
      <translation>P.1546: окружение приёмника</translation>
    </message>
    <message>
      <source>P.1546: use of the terrain</source>
      <translation>P.1546: учёт рельефа</translation>
    </message>
    <message>
      <source>P.1812 and Longley-Rice: sea-level refractivity N0</source>
      <translation>P.1812 и Лонгли — Райс: преломляющая способность на уровне моря N0</translation>
    </message>
    <message>
      <source>P.1812: building entry loss, dB</source>
      <translation>P.1812: потери на проникновение в здание, дБ</translation>
    </message>
    <message>
      <source>P.1812: location variability, dB</source>
      <translation>P.1812: разброс по местоположению, дБ</translation>
    </message>
    <message>
      <source>P.1812: refractivity lapse rate ΔN, per km</source>
      <translation>P.1812: вертикальный градиент рефракции ΔN, на км</translation>
    </message>
    <message>
      <source>PDF files</source>
      <translation>Файлы PDF</translation>
    </message>
    <message>
      <source>PNG files</source>
      <translation>Файлы PNG</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <translation>Страница {number} из {count}</translation>
    </message>
    <message>
      <source>Pairs of stations close enough in frequency to interfere: {in_band}. Of those, computed: {computed}.</source>
      <translation>Пар, достаточно близких по частоте: {in_band}. Из них рассчитано: {computed}.</translation>
    </message>
    <message>
      <source>Pairs of stations: {pairs}. Constraints: {rows}.</source>
      <translation>Пар станций: {pairs}. Ограничений: {rows}.</translation>
    </message>
    <message>
      <source>Paper size</source>
      <translation>Формат листа</translation>
    </message>
    <message>
      <source>Parts of the zones</source>
      <translation>Части зон</translation>
    </message>
    <message>
      <source>Passes with summed interference (1 = yes)</source>
      <translation>Проходит по суммарной помехе (1 = да)</translation>
    </message>
    <message>
      <source>Path profile</source>
      <translation>Профиль трассы</translation>
    </message>
    <message>
      <source>Path profiles</source>
      <translation>Профили трасс</translation>
    </message>
    <message>
      <source>Paths</source>
      <translation>Трассы</translation>
    </message>
    <message>
      <source>Paths computed</source>
      <translation>Рассчитано трасс</translation>
    </message>
    <message>
      <source>Paths over these polygons are sea paths. Inside them, missing terrain is taken as 0 m.</source>
      <translation>Трассы над этими полигонами — морские. Внутри них недостающий рельеф принимается за 0 м.</translation>
    </message>
    <message>
      <source>Paths to compute</source>
      <translation>Рассчитываемые трассы</translation>
    </message>
    <message>
      <source>Paths with a line of sight</source>
      <translation>Трасс с прямой видимостью</translation>
    </message>
    <message>
      <source>Paths with missing terrain: {count}.</source>
      <translation>Трасс, на которых не хватает рельефа: {count}.</translation>
    </message>
    <message>
      <source>Paths: {count}, of which {shown} are drawn. k = {k:g}.</source>
      <translation>Трасс: {count}, из них показано: {shown}. k = {k:g}.</translation>
    </message>
    <message>
      <source>Pattern file</source>
      <translation>Файл диаграммы направленности</translation>
    </message>
    <message>
      <source>People are assumed to be spread evenly over each polygon or raster cell.</source>
      <translation>Население считается равномерно распределённым по полигону или ячейке растра.</translation>
    </message>
    <message>
      <source>People by region</source>
      <translation>Население по регионам</translation>
    </message>
    <message>
      <source>People by station, in descending order</source>
      <translation>Население по станциям, по убыванию</translation>
    </message>
    <message>
      <source>People by zone</source>
      <translation>Население по зонам</translation>
    </message>
    <message>
      <source>People served</source>
      <translation>Обслуживаемое население</translation>
    </message>
    <message>
      <source>People served by this station alone</source>
      <translation>Население, обслуживаемое только этой станцией</translation>
    </message>
    <message>
      <source>People served by this station only</source>
      <translation>Население, обслуживаемое только ею</translation>
    </message>
    <message>
      <source>People served, %</source>
      <translation>Охват населения, %</translation>
    </message>
    <message>
      <source>People served: about {share}%.</source>
      <translation>Охват населения: около {share}%.</translation>
    </message>
    <message>
      <source>People served: {count}.</source>
      <translation>Обслуживаемое население: {count} чел.</translation>
    </message>
    <message>
      <source>People served: {people}, {share}% of all.</source>
      <translation>Охват населения: {people}, или {share}%.</translation>
    </message>
    <message>
      <source>People who live where the map has no data, and count as not served: {count:.0f}.</source>
      <translation>Население там, где на карте нет данных (считается необслуживаемым): {count:.0f}.</translation>
    </message>
    <message>
      <source>People who lose service</source>
      <translation>Население, теряющее обслуживание</translation>
    </message>
    <message>
      <source>Percentage of locations for interference, %</source>
      <translation>Процент мест для помех, %</translation>
    </message>
    <message>
      <source>Percentage of locations, %</source>
      <translation>Процент мест, %</translation>
    </message>
    <message>
      <source>Percentage of time for tropospheric interference, %</source>
      <translation>Процент времени для тропосферных помех, %</translation>
    </message>
    <message>
      <source>Percentage of time, %</source>
      <translation>Процент времени, %</translation>
    </message>
    <message>
      <source>Permissible ERP by azimuth</source>
      <translation>Разрешённая ЭИМ по азимутам</translation>
    </message>
    <message>
      <source>Permissible ERP, dBW</source>
      <translation>Разрешённая ЭИМ, дБВт</translation>
    </message>
    <message>
      <source>Permissible ERP, kW</source>
      <translation>Разрешённая ЭИМ, кВт</translation>
    </message>
    <message>
      <source>Pick a column only if it is not called {name}.</source>
      <translation>Выберите столбец, только если он называется не {name}.</translation>
    </message>
    <message>
      <source>Pick a station list.</source>
      <translation>Выберите список станций.</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Закрепить</translation>
    </message>
    <message>
      <source>Pin or release a station</source>
      <translation>Закрепление или открепление станции</translation>
    </message>
    <message>
      <source>Place stations</source>
      <translation>Размещение станций</translation>
    </message>
    <message>
      <source>Place, assign, verify</source>
      <translation>Размещение, присвоение, проверка</translation>
    </message>
    <message>
      <source>Placed stations</source>
      <translation>Размещённые станции</translation>
    </message>
    <message>
      <source>Places stations for maximum coverage, assigns channels, checks the plan and draws the interference-limited zones. The stations' original frequencies are used only for the placement.</source>
      <translation>Размещает станции для наибольшего покрытия, присваивает им каналы, проверяет план и строит зоны с учётом помех. Исходные частоты станций нужны только для размещения.</translation>
    </message>
    <message>
      <source>Placing stations needs a territory. Give one.</source>
      <translation>Для размещения станций нужна территория. Задайте её.</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>План</translation>
    </message>
    <message>
      <source>Planning</source>
      <translation>Планирование</translation>
    </message>
    <message>
      <source>Plots, the assumptions, and a comparison with published results.</source>
      <translation>Графики, исходные данные и сравнение с опубликованными результатами.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <source>Point at a setting to read what it does.</source>
      <translation>Наведите указатель на настройку, чтобы прочитать её описание.</translation>
    </message>
    <message>
      <source>Point of the greatest rise (1 = yes)</source>
      <translation>Точка наибольшего роста (1 = да)</translation>
    </message>
    <message>
      <source>Point {id} is left out: {text}</source>
      <translation>Точка {id} пропущена: {text}</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Точки</translation>
    </message>
    <message>
      <source>Points in EPSG:4326.</source>
      <translation>Точки в EPSG:4326.</translation>
    </message>
    <message>
      <source>Points in any CRS. Columns are recognised by their names, and the log lists those that were used.</source>
      <translation>Точки в любой системе координат. Столбцы распознаются по именам, а использованные перечислены в журнале.</translation>
    </message>
    <message>
      <source>Points left out: {count}. For example, point {name}: {cause}</source>
      <translation>Исключено точек: {count}. Например, точка {name}: {cause}</translation>
    </message>
    <message>
      <source>Points not computed</source>
      <translation>Не рассчитано точек</translation>
    </message>
    <message>
      <source>Points not computed: {failed}. Points with a caution: {cautioned}. See the column status.</source>
      <translation>Не рассчитано точек: {failed}. С замечанием: {cautioned}. См. поле status.</translation>
    </message>
    <message>
      <source>Points of a drive test or spot measurements. At least 20 are needed, preferably on several routes.</source>
      <translation>Драйв-тест или измерения в отдельных точках: не менее 20 точек, лучше на нескольких маршрутах.</translation>
    </message>
    <message>
      <source>Points or polygons to be served. Only those inside the territory count. Without them, coverage is measured by the area of the territory.</source>
      <translation>Точки или полигоны. Учитывается только то, что лежит на территории. Без спроса обслуживается площадь территории.</translation>
    </message>
    <message>
      <source>Points or polygons with the number of people.</source>
      <translation>Точки или полигоны с численностью населения.</translation>
    </message>
    <message>
      <source>Polarisation</source>
      <translation>Поляризация</translation>
    </message>
    <message>
      <source>Polygons of the countries. By default, the small-scale world map of QGIS is used.</source>
      <translation>Если не заданы — мелкомасштабная карта мира из поставки QGIS.</translation>
    </message>
    <message>
      <source>Polygons with name and weight. Coverage is counted within them.</source>
      <translation>Полигоны с полями name и weight. Покрытие считается в их пределах.</translation>
    </message>
    <message>
      <source>Poor soil 0.001, average soil 0.005, good soil 0.02, sea water 5.</source>
      <translation>Плохая почва 0,001, средняя 0,005, хорошая 0,02, морская вода 5.</translation>
    </message>
    <message>
      <source>Poor soil 4, average soil 15, good soil 25, water 81.</source>
      <translation>Плохая почва 4, средняя 15, хорошая 25, вода 81.</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Население</translation>
    </message>
    <message>
      <source>Population coverage</source>
      <translation>Охват населения</translation>
    </message>
    <message>
      <source>Population lost</source>
      <translation>Потеря населения, чел.</translation>
    </message>
    <message>
      <source>Population of the region</source>
      <translation>Население региона</translation>
    </message>
    <message>
      <source>Population or other demand</source>
      <translation>Население или другой спрос</translation>
    </message>
    <message>
      <source>Population raster (instead of a layer)</source>
      <translation>Растр населения (вместо слоя)</translation>
    </message>
    <message>
      <source>Population, and its column</source>
      <translation>Население и его столбец</translation>
    </message>
    <message>
      <source>Power adjustment for minimum power</source>
      <translation>Изменение мощностей при поиске наименьшей</translation>
    </message>
    <message>
      <source>Power after, W</source>
      <translation>Мощность после, Вт</translation>
    </message>
    <message>
      <source>Power before, W</source>
      <translation>Мощность до, Вт</translation>
    </message>
    <message>
      <source>Power step, %</source>
      <translation>Шаг мощности, %</translation>
    </message>
    <message>
      <source>Power sum</source>
      <translation>Сложение мощностей</translation>
    </message>
    <message>
      <source>Power sum with the minimum field strength</source>
      <translation>Сумма мощностей с минимальной напряжённостью поля</translation>
    </message>
    <message>
      <source>Power, W</source>
      <translation>Мощность, Вт</translation>
    </message>
    <message>
      <source>Predicted minus measured, dB</source>
      <translation>Расчёт минус измерение, дБ</translation>
    </message>
    <message>
      <source>Predicted, dB(µV/m)</source>
      <translation>Расчёт, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Presets: {names}.</source>
      <translation>Справочники: {names}.</translation>
    </message>
    <message>
      <source>Preview an antenna pattern</source>
      <translation>Просмотр диаграммы направленности</translation>
    </message>
    <message>
      <source>Price</source>
      <translation>Цена</translation>
    </message>
    <message>
      <source>Price list (CSV)</source>
      <translation>Прейскурант (CSV)</translation>
    </message>
    <message>
      <source>Price per MHz·km²</source>
      <translation>Цена за МГц·км²</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Профиль</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Профили</translation>
    </message>
    <message>
      <source>Programme</source>
      <translation>Программа</translation>
    </message>
    <message>
      <source>Programme by programme</source>
      <translation>Программа за программой</translation>
    </message>
    <message>
      <source>Project settings</source>
      <translation>Настройки проекта</translation>
    </message>
    <message>
      <source>Project settings…</source>
      <translation>Настройки проекта…</translation>
    </message>
    <message>
      <source>Projection: {name}.</source>
      <translation>Проекция: {name}.</translation>
    </message>
    <message>
      <source>Propagation model</source>
      <translation>Модель распространения</translation>
    </message>
    <message>
      <source>Propagation model: {names}.</source>
      <translation>Модель распространения: {names}.</translation>
    </message>
    <message>
      <source>Proposal</source>
      <translation>Заявленная станция</translation>
    </message>
    <message>
      <source>Proposal's zone without interference</source>
      <translation>Зона заявленной станции без помех</translation>
    </message>
    <message>
      <source>Proposals with an acceptable channel</source>
      <translation>Заявки с допустимым каналом</translation>
    </message>
    <message>
      <source>Proposals with no acceptable channel</source>
      <translation>Заявки без допустимого канала</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>Планируемая</translation>
    </message>
    <message>
      <source>Proposed frequency, MHz</source>
      <translation>Заявленная частота, МГц</translation>
    </message>
    <message>
      <source>Proposed station</source>
      <translation>Заявленная станция</translation>
    </message>
    <message>
      <source>Proposed stations</source>
      <translation>Заявленные станции</translation>
    </message>
    <message>
      <source>Protection ratio for services with no preset, dB</source>
      <translation>Защитное отношение, если его нет в таблице, дБ</translation>
    </message>
    <message>
      <source>Protection ratio, dB</source>
      <translation>Защитное отношение, дБ</translation>
    </message>
    <message>
      <source>Published</source>
      <translation>Опубликовано</translation>
    </message>
    <message>
      <source>QAM,PSK,cellular,cluster,spectral efficiency,overlap,BER</source>
      <translation>QAM,PSK,КАМ,сотовая сеть,кластер,спектральная эффективность,перекрытие,BER</translation>
    </message>
    <message>
      <source>QGIS has not loaded {count} of its rows. Correct their coordinates, or use 'Import stations', which names each row that it rejects.</source>
      <translation>QGIS не загрузила строк: {count}. Исправьте их координаты или используйте импорт станций, который называет каждую отклонённую строку.</translation>
    </message>
    <message>
      <source>QGIS takes '{sidecar}' for every file of that name, but it does not describe '{path}'. Give the files names that differ before the dot, or use a GeoPackage.</source>
      <translation>QGIS применяет «{sidecar}» ко всем файлам с таким именем, но он не описывает «{path}». Дайте файлам имена, различающиеся до точки, или используйте GeoPackage.</translation>
    </message>
    <message>
      <source>QGIS's world map</source>
      <translation>Карта мира QGIS</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <source>RMS after, dB</source>
      <translation>Среднеквадратичная после, дБ</translation>
    </message>
    <message>
      <source>RMS before, dB</source>
      <translation>Среднеквадратичная до, дБ</translation>
    </message>
    <message>
      <source>RMS error of the uncalibrated model, dB</source>
      <translation>Среднеквадратичная ошибка модели без калибровки, дБ</translation>
    </message>
    <message>
      <source>RMS, dB</source>
      <translation>Среднеквадратичная, дБ</translation>
    </message>
    <message>
      <source>Radials</source>
      <translation>Радиалы</translation>
    </message>
    <message>
      <source>Radials cannot run from {start:g} to {end:g} km. Give a start below the end, and an end of at most {limit} km.</source>
      <translation>Радиалы не могут идти от {start:g} до {end:g} км. Начало должно быть меньше конца, а конец — не дальше {limit} км.</translation>
    </message>
    <message>
      <source>RadioZones demo: generated terrain, invented stations and prices</source>
      <translation>Пример RadioZones: искусственный рельеф, вымышленные станции и цены</translation>
    </message>
    <message>
      <source>RadioZones has no notice type for its service. Use one of these services: {names}.</source>
      <translation>для этой службы здесь нет типа заявки МСЭ. Используйте одну из этих: {names}.</translation>
    </message>
    <message>
      <source>RadioZones needs Python packages that this QGIS lacks: {packages}. Install them with the tool that installed QGIS (apt or OSGeo4W: {names}), and restart QGIS.</source>
      <translation>Для RadioZones нужны пакеты Python, которых нет в этой установке QGIS: {packages}. Установите их тем же средством, что и QGIS (apt или OSGeo4W: {names}), и перезапустите QGIS.</translation>
    </message>
    <message>
      <source>RadioZones review</source>
      <translation>Обзор сети RadioZones</translation>
    </message>
    <message>
      <source>RadioZones {version}, '{title}', {date}.</source>
      <translation>RadioZones {version}, алгоритм «{title}», {date}.</translation>
    </message>
    <message>
      <source>Radius, km</source>
      <translation>Радиус, км</translation>
    </message>
    <message>
      <source>Raise the sea floor to 0 m</source>
      <translation>Поднять глубины моря до 0</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Начальное число ГСЧ</translation>
    </message>
    <message>
      <source>Range for the effective height</source>
      <translation>Участок для эффективной высоты</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Место</translation>
    </message>
    <message>
      <source>Rank of the channel</source>
      <translation>Место канала</translation>
    </message>
    <message>
      <source>Rank of the interferer (1 = worst)</source>
      <translation>Место источника помех (1 = главный)</translation>
    </message>
    <message>
      <source>Ranking of the free channels</source>
      <translation>Порядок свободных каналов</translation>
    </message>
    <message>
      <source>Ranks the free channels for each new station, and names the stations that block the other channels.</source>
      <translation>Ранжирует свободные каналы для каждой новой станции и указывает, кто мешает занять остальные.</translation>
    </message>
    <message>
      <source>Ratio of the radius to the radio horizon (m)</source>
      <translation>Отношение радиуса к радиогоризонту (m)</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Читать как</translation>
    </message>
    <message>
      <source>Read it from the map in the Recommendation. In P.1812 it affects only tropospheric scatter. In Longley-Rice it also affects the effective Earth radius.</source>
      <translation>По карте из Рекомендации. В P.1812 влияет только на тропосферное рассеяние; в модели Лонгли — Райса ещё и на эквивалентный радиус Земли.</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Чтение…</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Reason for rejection</source>
      <translation>Причина отклонения</translation>
    </message>
    <message>
      <source>Receive only</source>
      <translation>Только приём</translation>
    </message>
    <message>
      <source>Received power, dBW</source>
      <translation>Принятая мощность, дБВт</translation>
    </message>
    <message>
      <source>Received power, dBm</source>
      <translation>Принятая мощность, дБм</translation>
    </message>
    <message>
      <source>Receiver height for land mobile, m</source>
      <translation>Высота приёмной антенны для подвижной службы, м</translation>
    </message>
    <message>
      <source>Receiver height, m</source>
      <translation>Высота приёмной антенны, м</translation>
    </message>
    <message>
      <source>Receiver noise power</source>
      <translation>Мощность шума приёмника</translation>
    </message>
    <message>
      <source>Receiver sensitivity, dBW</source>
      <translation>Чувствительность приёмника, дБВт</translation>
    </message>
    <message>
      <source>Receivers are at {heights} m.</source>
      <translation>Высота приёма — {heights} м.</translation>
    </message>
    <message>
      <source>Receiving antenna discrimination, dB</source>
      <translation>Помехозащищённость приёмной антенны, дБ</translation>
    </message>
    <message>
      <source>Receiving antenna gain, dB</source>
      <translation>Усиление приёмной антенны, дБ</translation>
    </message>
    <message>
      <source>Reference temperature, K</source>
      <translation>Опорная температура, К</translation>
    </message>
    <message>
      <source>Region</source>
      <translation>Регион</translation>
    </message>
    <message>
      <source>Regions</source>
      <translation>Регионы</translation>
    </message>
    <message>
      <source>Register</source>
      <translation>Реестр</translation>
    </message>
    <message>
      <source>Registers often write 0 for an unknown effective antenna height or antenna height above sea level. By default, such a 0 is read as unknown.</source>
      <translation>В реестрах часто пишут 0, если эффективная высота или высота антенны над уровнем моря неизвестна. По умолчанию такой 0 читается как неизвестное значение.</translation>
    </message>
    <message>
      <source>Regular network</source>
      <translation>Регулярная сеть</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Отклонённые строки</translation>
    </message>
    <message>
      <source>Relative to the first row</source>
      <translation>Относительно первой строки</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>Report it</source>
      <translation>Сообщать о нём</translation>
    </message>
    <message>
      <source>Reports</source>
      <translation>Отчёты</translation>
    </message>
    <message>
      <source>Requested</source>
      <translation>Запрошено</translation>
    </message>
    <message>
      <source>Requested ERP</source>
      <translation>Заявленная ЭИМ</translation>
    </message>
    <message>
      <source>Requested ERP, dBW</source>
      <translation>Заявленная ЭИМ, дБВт</translation>
    </message>
    <message>
      <source>Requests</source>
      <translation>Заявки</translation>
    </message>
    <message>
      <source>Requests not met</source>
      <translation>Не удовлетворено заявок</translation>
    </message>
    <message>
      <source>Requests not met: {count}. See the columns status and blocked_by.</source>
      <translation>Не удовлетворено заявок: {count}. См. поля status и blocked_by.</translation>
    </message>
    <message>
      <source>Requests that need an exact channel separation must be assigned together. Use 'Assign channels'.</source>
      <translation>Заявки с точным разносом нужно удовлетворять вместе. Используйте «Присвоение каналов».</translation>
    </message>
    <message>
      <source>Requests with a channel: {assigned} of {total}. Span: {span}. Channels used: {order}.</source>
      <translation>Заявок с каналом: {assigned} из {total}. Размах: {span}. Использовано каналов: {order}.</translation>
    </message>
    <message>
      <source>Requests with a free channel</source>
      <translation>Заявок со свободным каналом</translation>
    </message>
    <message>
      <source>Requests with no channel</source>
      <translation>Заявок без канала</translation>
    </message>
    <message>
      <source>Requests without a channel</source>
      <translation>Заявки без канала</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Требуется</translation>
    </message>
    <message>
      <source>Required S/I, dB</source>
      <translation>Требуемое S/I, дБ</translation>
    </message>
    <message>
      <source>Required carrier-to-noise ratio</source>
      <translation>Требуемое отношение несущая/шум</translation>
    </message>
    <message>
      <source>Required radius, km</source>
      <translation>Требуемый радиус, км</translation>
    </message>
    <message>
      <source>Required separation distance, km</source>
      <translation>Требуемое расстояние, км</translation>
    </message>
    <message>
      <source>Required separation, channels</source>
      <translation>Требуемый разнос, каналов</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Разрешение</translation>
    </message>
    <message>
      <source>Resolution, dpi</source>
      <translation>Разрешение, точек на дюйм</translation>
    </message>
    <message>
      <source>Resource = {factors} = {resource} MHz·km²</source>
      <translation>Ресурс = {factors} = {resource} МГц·км²</translation>
    </message>
    <message>
      <source>Resource, MHz·km²</source>
      <translation>Ресурс, МГц·км²</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Results and any other layers. Points are drawn on top, then lines, polygons and rasters. Among layers of one kind, the first is drawn on top.</source>
      <translation>Результаты и любые другие слои. Точки рисуются поверх линий, линии — поверх полигонов, полигоны — поверх растров. Из двух слоёв одного типа выше лежит первый.</translation>
    </message>
    <message>
      <source>Review a network</source>
      <translation>Обзор сети</translation>
    </message>
    <message>
      <source>Rise of Eu, dB</source>
      <translation>Рост Eu, дБ</translation>
    </message>
    <message>
      <source>Rise of usable field strength, dB</source>
      <translation>Рост используемой напряжённости поля, дБ</translation>
    </message>
    <message>
      <source>Roll-off factor</source>
      <translation>Коэффициент скругления</translation>
    </message>
    <message>
      <source>Round up to the next listed equipment size</source>
      <translation>Брать ближайший больший типоразмер</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Маршрут</translation>
    </message>
    <message>
      <source>Row in the source file</source>
      <translation>Строка исходного файла</translation>
    </message>
    <message>
      <source>Row {line} is rejected: {cause}</source>
      <translation>Строка {line} отклонена: {cause}</translation>
    </message>
    <message>
      <source>Row {line}: {cause}</source>
      <translation>Строка {line}: {cause}</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Строк</translation>
    </message>
    <message>
      <source>Rows accepted</source>
      <translation>Принято строк</translation>
    </message>
    <message>
      <source>Rows read: {rows}. Accepted: {accepted}, of which {cautioned} have a caution in the column status. Rejected: {rejected}.</source>
      <translation>Строк: {rows}. Принято: {accepted}, из них с замечанием в status: {cautioned}. Отклонено: {rejected}.</translation>
    </message>
    <message>
      <source>Rows rejected</source>
      <translation>Отклонено строк</translation>
    </message>
    <message>
      <source>Rows shown: {count}. Rejected: {rejected}. Open questions: {questions}.</source>
      <translation>Показано строк: {count}. Отклонено: {rejected}. Открытых вопросов: {questions}.</translation>
    </message>
    <message>
      <source>Rows that the import rejected, and that have no fee: {count}. Correct them, and run again.</source>
      <translation>Строк, отклонённых при импорте и оставшихся без платы: {count}. Исправьте их и повторите расчёт.</translation>
    </message>
    <message>
      <source>Rows with a channel, including existing assignments</source>
      <translation>Строк с каналом, включая существующие</translation>
    </message>
    <message>
      <source>Rows {line}: {cause}</source>
      <translation>Строки {line}: {cause}</translation>
    </message>
    <message>
      <source>Run 'Effective antenna height' again, with terrain that covers it.</source>
      <translation>Снова запустите «Эффективная высота антенны» с рельефом, который её покрывает.</translation>
    </message>
    <message>
      <source>Runs the same search from the stations as they now stand, into a new layer.</source>
      <translation>Выполняет тот же поиск от нынешнего положения станций. Результат — новый слой.</translation>
    </message>
    <message>
      <source>Rural</source>
      <translation>Сельская местность</translation>
    </message>
    <message>
      <source>Russia and OIRT</source>
      <translation>Россия и OIRT</translation>
    </message>
    <message>
      <source>SFN echoes and other stations cause interference. Choose a longer guard interval or a more robust system, or lower the target.</source>
      <translation>Мешают эхо-сигналы и другие станции. Выберите более длинный защитный интервал или более помехоустойчивую систему либо снизьте цель.</translation>
    </message>
    <message>
      <source>SFN on different channels</source>
      <translation>ОЧС на разных каналах</translation>
    </message>
    <message>
      <source>SFNs: {count}, with {members} transmitters.</source>
      <translation>ОЧС: {count}, передатчиков в них: {members}.</translation>
    </message>
    <message>
      <source>Samples with terrain data, %</source>
      <translation>Доля отсчётов с данными о рельефе, %</translation>
    </message>
    <message>
      <source>Save the profile</source>
      <translation>Сохранить профиль</translation>
    </message>
    <message>
      <source>Save the project first: until then, results are temporary.</source>
      <translation>Сначала сохраните проект: до этого результаты будут временными.</translation>
    </message>
    <message>
      <source>Save to</source>
      <translation>Сохранить в</translation>
    </message>
    <message>
      <source>Says what a column holds if its heading is not recognised, for example 'mast_m = H1; ignore = Height'. Columns can also be given by position: 'name = 1; lat = 2; lon = 3'.</source>
      <translation>Для непонятых заголовков, например «mast_m = H1; ignore = Height». Или по номеру столбца: «name = 1; lat = 2; lon = 3».</translation>
    </message>
    <message>
      <source>Scale at the centre 1:{number}.</source>
      <translation>Масштаб в центре 1:{number}.</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>Море</translation>
    </message>
    <message>
      <source>Sea layer (without one, all paths are over land)</source>
      <translation>Слой моря; без него всё считается сушей</translation>
    </message>
    <message>
      <source>Sea level</source>
      <translation>Уровень моря</translation>
    </message>
    <message>
      <source>Sea radar</source>
      <translation>Морская РЛС</translation>
    </message>
    <message>
      <source>Sea tiles</source>
      <translation>Квадратов моря</translation>
    </message>
    <message>
      <source>Sea type</source>
      <translation>Тип моря</translation>
    </message>
    <message>
      <source>Search again</source>
      <translation>Повторить поиск</translation>
    </message>
    <message>
      <source>Search time, s</source>
      <translation>Время поиска, с</translation>
    </message>
    <message>
      <source>Second file, joined on id</source>
      <translation>Второй файл, присоединяемый по id</translation>
    </message>
    <message>
      <source>Select sites</source>
      <translation>Выбор площадок</translation>
    </message>
    <message>
      <source>Selects the protection ratio curve.</source>
      <translation>Определяет кривую защитных отношений.</translation>
    </message>
    <message>
      <source>Separation, channels</source>
      <translation>Разнос, каналов</translation>
    </message>
    <message>
      <source>Served</source>
      <translation>Обслуживается</translation>
    </message>
    <message>
      <source>Served area</source>
      <translation>Обслуживаемая территория</translation>
    </message>
    <message>
      <source>Served by existing stations</source>
      <translation>Зоны существующих станций</translation>
    </message>
    <message>
      <source>Served by the proposal</source>
      <translation>Зона заявленной станции</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Служба</translation>
    </message>
    <message>
      <source>Service as given in the list</source>
      <translation>Служба, как указано в списке</translation>
    </message>
    <message>
      <source>Service radius, km</source>
      <translation>Радиус зоны, км</translation>
    </message>
    <message>
      <source>Service zones</source>
      <translation>Зоны обслуживания</translation>
    </message>
    <message>
      <source>Service zones or interference-limited zones.</source>
      <translation>Зоны обслуживания или зоны с учётом помех.</translation>
    </message>
    <message>
      <source>Sets fixed to 1, so that a search keeps this station as it is.</source>
      <translation>Записывает 1 в поле fixed, и поиск оставляет эту станцию как есть.</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Settings saved from 'Import stations with a preview'. Values set in this dialog take priority.</source>
      <translation>Ответы, сохранённые в окне «Импорт станций с предпросмотром». Заданное здесь имеет приоритет.</translation>
    </message>
    <message>
      <source>Settings that are rarely changed. A script can give each by its own name.</source>
      <translation>Настройки, которые меняют редко. В скрипте каждую можно задать по её имени.</translation>
    </message>
    <message>
      <source>Shaded relief</source>
      <translation>Отмывка рельефа</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Share charged in a network, 0–1</source>
      <translation>Оплачиваемая доля в сети, 0–1</translation>
    </message>
    <message>
      <source>Share of the territory, %</source>
      <translation>Доля территории, %</translation>
    </message>
    <message>
      <source>Share of the whole population layer, %</source>
      <translation>Доля от всего слоя населения, %</translation>
    </message>
    <message>
      <source>Share of the year on air</source>
      <translation>Доля года в эфире</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Sheet: '{name}'</source>
      <translation>Лист: «{name}»</translation>
    </message>
    <message>
      <source>Ship</source>
      <translation>Судовая станция</translation>
    </message>
    <message>
      <source>Show labels</source>
      <translation>Показывать подписи</translation>
    </message>
    <message>
      <source>Shows how each fee was calculated.</source>
      <translation>Показывает, как рассчитана каждая плата.</translation>
    </message>
    <message>
      <source>Shows which stations were left out, and every caution.</source>
      <translation>Показывает пропущенные станции и все замечания.</translation>
    </message>
    <message>
      <source>Signals travel much further over the sea. Without a sea layer, every path counts as land, and a zone that crosses water is too small.</source>
      <translation>Над морем сигнал распространяется намного дальше. Без слоя моря все трассы считаются сухопутными, и зона, заходящая на воду, получается заниженной.</translation>
    </message>
    <message>
      <source>Simplified multiplication</source>
      <translation>Упрощённое умножение</translation>
    </message>
    <message>
      <source>Simplified multiplication allows for location variability. The power sum gives a lower usable field strength. GE06 adds the minimum field strength to the power sum.</source>
      <translation>Упрощённое умножение учитывает разброс по местоположениям. Сложение мощностей даёт меньшую используемую напряжённость поля. GE06 добавляет к сумме мощностей минимальную напряжённость поля.</translation>
    </message>
    <message>
      <source>Single message</source>
      <translation>Одиночное сообщение</translation>
    </message>
    <message>
      <source>Single-frequency network</source>
      <translation>Одночастотная сеть</translation>
    </message>
    <message>
      <source>Site altitude {altitude} m</source>
      <translation>Высота площадки {altitude} м</translation>
    </message>
    <message>
      <source>Site altitude, m</source>
      <translation>Высота площадки над уровнем моря, м</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Площадки</translation>
    </message>
    <message>
      <source>Sites left out because terrain is missing: {count}. Add terrain tiles that extend 15 km beyond them.</source>
      <translation>Площадок, пропущенных из-за нехватки рельефа: {count}. Добавьте тайлы на 15 км вокруг них.</translation>
    </message>
    <message>
      <source>Sites moved to masts: {count} of {total}. Their zones can now leave gaps.</source>
      <translation>Площадок перенесено на мачты: {count} из {total}. Между их зонами теперь возможны непокрытые участки.</translation>
    </message>
    <message>
      <source>Sites: {sites}, {step:.2f} km apart. Cluster size: {size}. Co-channel distance: {reuse:.2f} km.</source>
      <translation>Площадок: {sites}, с шагом {step:.2f} км. Размерность кластера: {size}. Расстояние совмещённого канала: {reuse:.2f} км.</translation>
    </message>
    <message>
      <source>Size of the cache of path losses, MB (0 for none)</source>
      <translation>Размер кэша потерь на трассах, МБ (0 — без кэша)</translation>
    </message>
    <message>
      <source>Skip constraints with unknown stations</source>
      <translation>Пропускать ограничения с неизвестными станциями</translation>
    </message>
    <message>
      <source>Slope with distance</source>
      <translation>Наклон по расстоянию</translation>
    </message>
    <message>
      <source>Smallest span of channels</source>
      <translation>Наименьший размах каналов</translation>
    </message>
    <message>
      <source>So at most {gap:.1f}% of this plan's cost can be saved.</source>
      <translation>Значит, сэкономить можно не более {gap:.1f}% стоимости этого плана.</translation>
    </message>
    <message>
      <source>Some land is not published in GLO-30, and is taken from GLO-90. If your mirror has no GLO-90, enter another one in 'Source address for GLO-90'.</source>
      <translation>Часть суши в GLO-30 не опубликована и берётся из GLO-90. Если на вашем зеркале нет GLO-90, укажите другое в параметре «Адрес источника GLO-90».</translation>
    </message>
    <message>
      <source>Some paths cross the sea, and were taken as land. Give a sea layer.</source>
      <translation>Некоторые трассы проходят над морем, но приняты сухопутными. Задайте слой моря.</translation>
    </message>
    <message>
      <source>Some paths extend beyond the land cover, so no clutter was applied there.</source>
      <translation>Некоторые трассы выходят за растр земного покрова, и там местные предметы не учтены.</translation>
    </message>
    <message>
      <source>Some requests have no channel, so the optimum is not known.</source>
      <translation>Не все заявки получили канал, поэтому оптимум неизвестен.</translation>
    </message>
    <message>
      <source>Some stations have no fee, so the whole target revenue is charged to the others.</source>
      <translation>Некоторым станциям плата не начислена, поэтому вся сумма приходится на остальные.</translation>
    </message>
    <message>
      <source>Something went wrong. See the log messages.</source>
      <translation>Произошёл сбой. См. журнал сообщений.</translation>
    </message>
    <message>
      <source>Sound and television stations need a frequency, a power and an antenna height. Land mobile stations also need a system or a receiver sensitivity (rx_min_dbw). Ship and coast stations need a power and a height; aeronautical and sea radar stations need only a height. Fixed and HF links need link_km, beam_deg and azimuth, or can be drawn as lines. Earth stations and VSATs need beam_deg and azimuth. For a station with a known radius (radius_km), no propagation model is used.</source>
      <translation>Станциям звукового и телевизионного вещания нужны частота, мощность и высота антенны. Сухопутным подвижным — ещё система или чувствительность приёмника (rx_min_dbw). Судовым и береговым станциям нужны мощность и высота, воздушным станциям и морским РЛС — только высота. Линиям фиксированной и ВЧ-связи нужны link_km, beam_deg и azimuth, либо их можно нарисовать линиями. Земным станциям и VSAT нужны beam_deg и azimuth. Для станции с известным радиусом (radius_km) модель распространения не применяется.</translation>
    </message>
    <message>
      <source>Source address</source>
      <translation>Адрес источника</translation>
    </message>
    <message>
      <source>Source address for GLO-90</source>
      <translation>Адрес источника GLO-90</translation>
    </message>
    <message>
      <source>Source of the coastline</source>
      <translation>Источник данных о море</translation>
    </message>
    <message>
      <source>South</source>
      <translation>Южные</translation>
    </message>
    <message>
      <source>Spacing of the hilltops, km</source>
      <translation>Шаг вершин, км</translation>
    </message>
    <message>
      <source>Spacing, %</source>
      <translation>Разнос, %</translation>
    </message>
    <message>
      <source>Spacing, % of the bandwidth</source>
      <translation>Разнос, % от ширины полосы</translation>
    </message>
    <message>
      <source>Spacing, kHz</source>
      <translation>Шаг сетки, кГц</translation>
    </message>
    <message>
      <source>Span between the lowest and the highest channel</source>
      <translation>Разность высшего и низшего каналов</translation>
    </message>
    <message>
      <source>Spectrum</source>
      <translation>Спектр</translation>
    </message>
    <message>
      <source>Spectrum fee statement</source>
      <translation>Ведомость платы за спектр</translation>
    </message>
    <message>
      <source>Spectrum fees</source>
      <translation>Плата за спектр</translation>
    </message>
    <message>
      <source>Spectrum for one programme, MHz</source>
      <translation>Полоса на одну программу, МГц</translation>
    </message>
    <message>
      <source>Spectrum needed, MHz</source>
      <translation>Требуемая полоса частот, МГц</translation>
    </message>
    <message>
      <source>Spectrum resource, MHz·km²</source>
      <translation>Частотный ресурс, МГц·км²</translation>
    </message>
    <message>
      <source>Standard deviation of the building entry loss, dB</source>
      <translation>Разброс потерь на проникновение, дБ</translation>
    </message>
    <message>
      <source>Standard deviation of the error, dB</source>
      <translation>Стандартное отклонение ошибки, дБ</translation>
    </message>
    <message>
      <source>Standard deviation, dB</source>
      <translation>Стандартное отклонение, дБ</translation>
    </message>
    <message>
      <source>State the unit in the column's heading.</source>
      <translation>Укажите единицу в заголовке столбца.</translation>
    </message>
    <message>
      <source>State the unit with {parameter}.</source>
      <translation>Укажите единицу в {parameter}.</translation>
    </message>
    <message>
      <source>Static delay, µs</source>
      <translation>Статическая задержка, мкс</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Станция</translation>
    </message>
    <message>
      <source>Station '{name}' ({id}): {text}</source>
      <translation>Станция «{name}» ({id}): {text}</translation>
    </message>
    <message>
      <source>Station '{name}' is not protected: its usable field strength rises by {rise:.2f} dB, and the limit is {limit:g} dB. Give other channels, or lower the target.</source>
      <translation>Станция «{name}» не защищена: её используемая напряжённость поля растёт на {rise:.2f} дБ, а допустимо {limit:g} дБ. Задайте другие каналы или снизьте цель.</translation>
    </message>
    <message>
      <source>Station '{name}' needs coordination with {countries}.</source>
      <translation>Для станции «{name}» требуется координация со странами: {countries}.</translation>
    </message>
    <message>
      <source>Station '{name}': {text}</source>
      <translation>Станция «{name}»: {text}</translation>
    </message>
    <message>
      <source>Station A</source>
      <translation>Станция А</translation>
    </message>
    <message>
      <source>Station B</source>
      <translation>Станция Б</translation>
    </message>
    <message>
      <source>Station list</source>
      <translation>Список станций</translation>
    </message>
    <message>
      <source>Station placement</source>
      <translation>Размещение станций</translation>
    </message>
    <message>
      <source>Station property</source>
      <translation>Параметр станции</translation>
    </message>
    <message>
      <source>Station that most exceeds its trigger field strength</source>
      <translation>Станция с наибольшим превышением порога</translation>
    </message>
    <message>
      <source>Station weight</source>
      <translation>Вес станции</translation>
    </message>
    <message>
      <source>Station with the greatest excess</source>
      <translation>Станция с наибольшим превышением</translation>
    </message>
    <message>
      <source>Station with the permissible ERP</source>
      <translation>Станция с разрешённой ЭИМ</translation>
    </message>
    <message>
      <source>Station with unacceptable interference</source>
      <translation>Станция с недопустимыми помехами</translation>
    </message>
    <message>
      <source>Station {id}: {text}</source>
      <translation>Станция {id}: {text}</translation>
    </message>
    <message>
      <source>Station {name} cannot be given a channel: {text}</source>
      <translation>Станции {name} нельзя назначить канал: {text}</translation>
    </message>
    <message>
      <source>Station {name}, at its new site: {text}</source>
      <translation>Станция {name} на новой площадке: {text}</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Станции</translation>
    </message>
    <message>
      <source>Stations are compatible if the coverage probability (ρ) is at least 0.5 on the edge of every zone. This is the probability that the wanted field strength exceeds all nuisance field strengths. It depends on the columns freq_mhz, offset12, pol, sfn and system.</source>
      <translation>Станции совместимы, если на границе каждой зоны вероятность охвата (ρ) не ниже 0.5. Это вероятность того, что полезная напряжённость поля превышает все мешающие. Она зависит от столбцов freq_mhz, offset12, pol, sfn и system.</translation>
    </message>
    <message>
      <source>Stations are then placed only at these sites, one at each. The sites may lie outside the territory.</source>
      <translation>Тогда станции ставятся только на них, по одной на каждую. Площадки могут лежать вне территории.</translation>
    </message>
    <message>
      <source>Stations charged</source>
      <translation>Станций с начисленной платой</translation>
    </message>
    <message>
      <source>Stations charged: {charged} of {count}. Total of the fees: {total}.</source>
      <translation>Станций с начисленной платой: {charged} из {count}. Общая сумма платы: {total}.</translation>
    </message>
    <message>
      <source>Stations chosen</source>
      <translation>Выбрано станций</translation>
    </message>
    <message>
      <source>Stations chosen: {count}. They cover {share:.4g}%.</source>
      <translation>Выбрано станций: {count}, покрытие {share:.4g}%.</translation>
    </message>
    <message>
      <source>Stations computed</source>
      <translation>Рассчитано станций</translation>
    </message>
    <message>
      <source>Stations computed: {computed} of {total}. With a caution: {cautioned}. Not computed: {failed}.</source>
      <translation>Рассчитано станций: {computed} из {total}. С замечанием: {cautioned}. Не рассчитано: {failed}.</translation>
    </message>
    <message>
      <source>Stations imported: {count}. Rows rejected: {rejected}.</source>
      <translation>Импортировано станций: {count}. Отклонено строк: {rejected}.</translation>
    </message>
    <message>
      <source>Stations in the country</source>
      <translation>Число станций в стране</translation>
    </message>
    <message>
      <source>Stations left out</source>
      <translation>Пропущено станций</translation>
    </message>
    <message>
      <source>Stations not computed</source>
      <translation>Не рассчитано станций</translation>
    </message>
    <message>
      <source>Stations of the network</source>
      <translation>Станции сети</translation>
    </message>
    <message>
      <source>Stations that affect it</source>
      <translation>Число затрагивающих станций</translation>
    </message>
    <message>
      <source>Stations that are further than this from a point are ignored.</source>
      <translation>Более далёкие от точки станции не учитываются.</translation>
    </message>
    <message>
      <source>Stations that are inside a zone and close in frequency are listed. This can be the same layer as 'Stations'.</source>
      <translation>Перечисляются те, что попали в зону и близки по частоте. Это может быть и сам слой станций.</translation>
    </message>
    <message>
      <source>Stations that are left out, so they are not protected and their interference is ignored: {count}.</source>
      <translation>Станций, не участвующих в расчёте (их не защищают и помехи от них не учитывают): {count}.</translation>
    </message>
    <message>
      <source>Stations that are not compatible under the summed interference: {count}.</source>
      <translation>Станций, не выдерживающих суммарной помехи: {count}.</translation>
    </message>
    <message>
      <source>Stations that could not be computed, so their coverage and interference are left out: {count}.</source>
      <translation>Станций, которые не удалось рассчитать (здесь они не обслуживают и не мешают): {count}.</translation>
    </message>
    <message>
      <source>Stations that could not be judged: {count}. See the column status.</source>
      <translation>Не удалось оценить станций: {count}. См. столбец status.</translation>
    </message>
    <message>
      <source>Stations that have a channel or a frequency are not changed. Requests are processed in the order of their rows. Each request assumes that the earlier ones use their best channels.</source>
      <translation>Все станции с каналом или частотой остаются как есть. Заявки рассматриваются в порядке строк, и для каждой предыдущие уже занимают лучшие для себя каналы.</translation>
    </message>
    <message>
      <source>Stations that start outside the allowed area, and so must move even if the plan gets worse: {count}. Set fixed to 1 to keep a station in place.</source>
      <translation>Станций, которые вначале стоят вне разрешённой территории и должны переехать, даже если план от этого хуже: {count}. Чтобы оставить станцию на месте, задайте fixed = 1.</translation>
    </message>
    <message>
      <source>Stations whose channels differ by {steps} are closer than the protection ratios allow. Choose a larger cluster, or forbid those separations. 'Check a frequency plan' lists the pairs.</source>
      <translation>Станции, каналы которых различаются на {steps}, стоят ближе, чем допускают защитные отношения. Увеличьте кластер или запретите эти разности; пары перечислит «Проверка частотного плана».</translation>
    </message>
    <message>
      <source>Stations whose coverage probability on the edge of their zone is below 0.5: {count} of {total} ({names}).</source>
      <translation>Станций с вероятностью охвата на границе зоны ниже 0,5: {count} из {total} ({names}).</translation>
    </message>
    <message>
      <source>Stations whose {name} has no effect, since their formula does not use it: {count}.</source>
      <translation>Станций, у которых {name} не влияет на плату, так как не входит в их формулу: {count}.</translation>
    </message>
    <message>
      <source>Stations with a zone</source>
      <translation>Станций с зоной</translation>
    </message>
    <message>
      <source>Stations with no fee</source>
      <translation>Станций без платы</translation>
    </message>
    <message>
      <source>Stations with no fee: {count}. The reasons are given below.</source>
      <translation>Станций без начисленной платы: {count}. Причины указаны ниже.</translation>
    </message>
    <message>
      <source>Stations with no zone: {count}.</source>
      <translation>Станций без зоны: {count}.</translation>
    </message>
    <message>
      <source>Stations with power and antenna height</source>
      <translation>Станции с мощностью и высотой подвеса</translation>
    </message>
    <message>
      <source>Stations with the same caution ({count}): {text}</source>
      <translation>Станции с одинаковым замечанием ({count}): {text}</translation>
    </message>
    <message>
      <source>Stations with the same sfn and frequency form a single-frequency network. Their signals add up where they arrive within the guard interval, allowing for the static delay (delay_us). Other signals of the network interfere.</source>
      <translation>Сигналы станций с одинаковыми sfn и частотой складываются там, где с учётом delay_us приходят в пределах защитного интервала. Остальные эхо-сигналы создают помехи.</translation>
    </message>
    <message>
      <source>Stations with their status</source>
      <translation>Станции со статусом</translation>
    </message>
    <message>
      <source>Stations with unacceptable interference</source>
      <translation>Станции с недопустимыми помехами</translation>
    </message>
    <message>
      <source>Stations with unacceptable interference from the proposed stations</source>
      <translation>Станций, которым вредят планируемые</translation>
    </message>
    <message>
      <source>Stations within this distance of each other count as one site.</source>
      <translation>Станции в пределах этого расстояния стоят на одной площадке.</translation>
    </message>
    <message>
      <source>Stations: {count}. The union of the zones has {area} km². Fee: {fee}.</source>
      <translation>Станций: {count}. Площадь объединения зон: {area} км². Плата: {fee}.</translation>
    </message>
    <message>
      <source>Stations: {count}. Their individual weighted areas sum to {own} km². Fee: {fee}.</source>
      <translation>Станций: {count}. Сумма их собственных взвешенных площадей: {own} км². Плата: {fee}.</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Статус</translation>
    </message>
    <message>
      <source>Status of station A</source>
      <translation>Статус станции А</translation>
    </message>
    <message>
      <source>Status of station B</source>
      <translation>Статус станции Б</translation>
    </message>
    <message>
      <source>Step between the channels used</source>
      <translation>Шаг по доступным каналам</translation>
    </message>
    <message>
      <source>Step of the utilisation factor</source>
      <translation>Шаг коэффициента использования</translation>
    </message>
    <message>
      <source>Stop the search</source>
      <translation>Остановить поиск</translation>
    </message>
    <message>
      <source>Strongest station</source>
      <translation>Станция с сильнейшим сигналом</translation>
    </message>
    <message>
      <source>Suburban</source>
      <translation>Пригород</translation>
    </message>
    <message>
      <source>Summation of nuisance field strengths</source>
      <translation>Суммирование мешающих полей</translation>
    </message>
    <message>
      <source>Summed ERP, kW</source>
      <translation>Суммарная ЭИМ, кВт</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Система</translation>
    </message>
    <message>
      <source>System, such as GSM</source>
      <translation>Система, например GSM</translation>
    </message>
    <message>
      <source>T-DAB, mobile</source>
      <translation>T-DAB, подвижный приём</translation>
    </message>
    <message>
      <source>TV bands I to V, CCIR</source>
      <translation>ТВ, диапазоны I–V, МККР</translation>
    </message>
    <message>
      <source>TV bands I to V, OIRT</source>
      <translation>ТВ, диапазоны I–V, OIRT</translation>
    </message>
    <message>
      <source>TV bands IV and V, channels 21 to 69</source>
      <translation>ТВ, диапазоны IV и V, каналы 21–69</translation>
    </message>
    <message>
      <source>TV transmitters</source>
      <translation>ТВ-передатчики</translation>
    </message>
    <message>
      <source>TV, the Americas</source>
      <translation>ТВ, страны Америки</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Таблица</translation>
    </message>
    <message>
      <source>Take site altitudes from the terrain</source>
      <translation>Брать высоты площадок по рельефу</translation>
    </message>
    <message>
      <source>Takes back the exclusion of every site.</source>
      <translation>Отменяет исключение всех площадок.</translation>
    </message>
    <message>
      <source>Target coverage for minimum power, %</source>
      <translation>Требуемый охват при наименьшей мощности, %</translation>
    </message>
    <message>
      <source>Target coverage, %</source>
      <translation>Целевое покрытие, %</translation>
    </message>
    <message>
      <source>Target revenue (instead of a unit price)</source>
      <translation>Требуемая сумма платы (вместо цены за единицу)</translation>
    </message>
    <message>
      <source>Tariff</source>
      <translation>Тариф</translation>
    </message>
    <message>
      <source>Tariff file (instead of a unit price)</source>
      <translation>Файл тарифа (вместо цены за единицу)</translation>
    </message>
    <message>
      <source>Tariff: {title}. Source: {source}. Date: {date}.</source>
      <translation>Тариф: {title}. Источник: {source}. Дата: {date}.</translation>
    </message>
    <message>
      <source>Television channel plan</source>
      <translation>Сетка телевизионных каналов</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Слагаемое</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Рельеф</translation>
    </message>
    <message>
      <source>Terrain '{name}' cannot be opened. Check its path.</source>
      <translation>Не удаётся открыть рельеф «{name}». Проверьте путь.</translation>
    </message>
    <message>
      <source>Terrain '{name}': {text}</source>
      <translation>Рельеф «{name}»: {text}</translation>
    </message>
    <message>
      <source>Terrain (generated, not real)</source>
      <translation>Рельеф (искусственный)</translation>
    </message>
    <message>
      <source>Terrain along the radial</source>
      <translation>Рельеф по азимуту</translation>
    </message>
    <message>
      <source>Terrain and antenna height</source>
      <translation>Рельеф и высота антенны</translation>
    </message>
    <message>
      <source>Terrain corrections</source>
      <translation>С поправками на рельеф</translation>
    </message>
    <message>
      <source>Terrain corrections at points and on maps only</source>
      <translation>Поправки на рельеф только в точках и на картах</translation>
    </message>
    <message>
      <source>Terrain height, m</source>
      <translation>Высота рельефа, м</translation>
    </message>
    <message>
      <source>Terrain is missing for every cell of the map. Add terrain tiles around the stations.</source>
      <translation>Ни для одной ячейки нет нужного рельефа. Добавьте тайлы вокруг станций.</translation>
    </message>
    <message>
      <source>Terrain is missing on every path.</source>
      <translation>На всех трассах не хватает рельефа.</translation>
    </message>
    <message>
      <source>Terrain is missing within 15 km of {lacking} of {count} stations: {names}.</source>
      <translation>Рельеф в радиусе 15 км неполон у станций ({lacking} из {count}): {names}.</translation>
    </message>
    <message>
      <source>Terrain: {names}.</source>
      <translation>Рельеф: {names}.</translation>
    </message>
    <message>
      <source>Territory</source>
      <translation>Территория</translation>
    </message>
    <message>
      <source>Territory categories</source>
      <translation>Категории территории</translation>
    </message>
    <message>
      <source>Territory category</source>
      <translation>Категория территории</translation>
    </message>
    <message>
      <source>Test point</source>
      <translation>Контрольная точка</translation>
    </message>
    <message>
      <source>Test points</source>
      <translation>Контрольные точки</translation>
    </message>
    <message>
      <source>Tests each free channel as 'Interference' tests a proposed station. Up to 500 channels are tested, the best first, or up to 10 with a model that uses terrain profiles.</source>
      <translation>Каждый свободный канал проверяется так же, как «Расчёт помех» проверяет заявленную станцию: до 500 каналов, начиная с лучших, или 10 с моделью, учитывающей рельеф.</translation>
    </message>
    <message>
      <source>Text files</source>
      <translation>Текстовые файлы</translation>
    </message>
    <message>
      <source>Text for the 'pattern' column</source>
      <translation>Текст для поля pattern</translation>
    </message>
    <message>
      <source>That is the station list itself. Give the profile another name.</source>
      <translation>Это сам список станций. Дайте профилю другое имя.</translation>
    </message>
    <message>
      <source>That is {share:.2f}% of the layer's total population of {total:.0f}.</source>
      <translation>Это {share:.2f}% от всего населения слоя ({total:.0f}).</translation>
    </message>
    <message>
      <source>That is {share}% of the {total} people in the population layer.</source>
      <translation>Это {share}% от всего населения слоя ({total}).</translation>
    </message>
    <message>
      <source>The Americas</source>
      <translation>Страны Америки</translation>
    </message>
    <message>
      <source>The CRS '{crs}' cannot be converted to latitude and longitude. Assign a standard CRS to the layer.</source>
      <translation>Систему координат «{crs}» не удаётся привязать к земному шару. Назначьте слою обычную систему координат.</translation>
    </message>
    <message>
      <source>The ERP and the antenna height of the new station are not used, because no point on the map was given.</source>
      <translation>ЭИМ и высота антенны новой станции не используются, так как точка на карте не задана.</translation>
    </message>
    <message>
      <source>The ITU's P.1546 curve file (CSV)</source>
      <translation>Файл кривых МСЭ для P.1546 (CSV)</translation>
    </message>
    <message>
      <source>The SFN '{name}' is on air at {freq:g} MHz, which is not an available channel. Add that channel to extend it, or give the new SFN another name.</source>
      <translation>Одночастотная сеть «{name}» работает на частоте {freq:g} МГц, которой нет среди доступных каналов. Добавьте этот канал, чтобы расширить сеть, или дайте новой сети другое название.</translation>
    </message>
    <message>
      <source>The address of a mirror with the same folder structure. By default, the public copy on AWS is used.</source>
      <translation>Зеркало с той же структурой. По умолчанию — открытое хранилище на AWS.</translation>
    </message>
    <message>
      <source>The antenna attenuations are not used, because the antenna of each hop points along its line.</source>
      <translation>Ослабления не используются: антенна каждого пролёта направлена вдоль него.</translation>
    </message>
    <message>
      <source>The antenna height at a point is read from its column ant_amsl_m, mast_m or rx_m. The Fresnel zone and the loss are computed only for stations that have a frequency.</source>
      <translation>Собственные ant_amsl_m, mast_m или rx_m точки задают высоту её антенны. Без freq_mhz нет зоны Френеля и потерь.</translation>
    </message>
    <message>
      <source>The antenna's gain and the cable loss are not used for a field strength.</source>
      <translation>Усиление антенны и потери в кабеле для напряжённости поля не используются.</translation>
    </message>
    <message>
      <source>The area to be served extends more than {limit:.0f} km from its centre. Plan it in parts, or check its CRS.</source>
      <translation>Обслуживаемая территория простирается дальше {limit:.0f} км от своего центра. Планируйте её по частям или проверьте систему координат.</translation>
    </message>
    <message>
      <source>The area to be served, in which the stations are placed. It may have holes and several parts.</source>
      <translation>Территория, которую нужно обслужить и на которой стоят станции. Может иметь дыры и несколько частей.</translation>
    </message>
    <message>
      <source>The area to be served. Give a territory, a population, or both.</source>
      <translation>Территория, которую нужно обслужить. Задайте территорию, население или то и другое.</translation>
    </message>
    <message>
      <source>The area to be served. New masts are placed inside it.</source>
      <translation>Территория, которую нужно обслужить. Новые мачты ставятся внутри неё.</translation>
    </message>
    <message>
      <source>The available channels are not used: 'Assign channels in the same run' is off.</source>
      <translation>Каналы не используются: параметр «Назначить каналы в том же запуске» выключен.</translation>
    </message>
    <message>
      <source>The band has fewer carriers than the cluster needs.</source>
      <translation>В полосе меньше несущих, чем нужно кластеру.</translation>
    </message>
    <message>
      <source>The best channels get the permissible ERP, test points, coverage losses and affected countries.</source>
      <translation>Для стольких каналов даются разрешённая ЭИМ, контрольные точки, потери и страны.</translation>
    </message>
    <message>
      <source>The best overlap relative to the widest spacing, {name}</source>
      <translation>Лучшее перекрытие относительно наибольшего разноса, {name}</translation>
    </message>
    <message>
      <source>The bit rate that one user or programme needs.</source>
      <translation>Сколько занимает один абонент или одна программа.</translation>
    </message>
    <message>
      <source>The borders are those of QGIS's world map, and are accurate to a few km.</source>
      <translation>Границы взяты с карты мира QGIS, их точность — несколько километров.</translation>
    </message>
    <message>
      <source>The bound considers {sites} sites and the whole price list, for {points} demand points on paths of up to {km:.3g} km. It ignores interference, so the best real plan can be far from it.</source>
      <translation>Граница взята по всем площадкам ({sites}) и всему прейскуранту, для точек спроса ({points}) на трассах до {km:.3g} км. Помехи в ней не учтены, поэтому лучший реальный план может быть далёк от неё.</translation>
    </message>
    <message>
      <source>The budget of {budget:.10g} is not enough for one station: the cheapest costs {cost:.10g}. Raise the budget, or add smaller transmitters and masts to the price list.</source>
      <translation>Бюджета {budget:.10g} не хватает ни на одну станцию: самая дешёвая стоит {cost:.10g}. Увеличьте бюджет или внесите в прейскурант меньшие передатчики и мачты.</translation>
    </message>
    <message>
      <source>The built-in P.1546 sea curves are an approximation, within 1 dB of the ITU's tabulation. For the exact values, give the ITU's curve file.</source>
      <translation>Встроенные кривые P.1546 для морских трасс — аппроксимация, которая отличается от таблиц МСЭ не более чем на 1 дБ. Для точных значений укажите файл кривых МСЭ.</translation>
    </message>
    <message>
      <source>The cache '{path}' cannot be written: {cause}. Choose another folder.</source>
      <translation>Не удаётся записать в кэш «{path}»: {cause}. Выберите другую папку.</translation>
    </message>
    <message>
      <source>The calculation includes sea, but the P.1546 curves that were given are for land only. Use the built-in curves, or the ITU's curve file.</source>
      <translation>Задано море, а заданные кривые P.1546 относятся только к суше. Используйте встроенные кривые или файл кривых МСЭ.</translation>
    </message>
    <message>
      <source>The calibration '{name}' did not help when it was validated. The uncalibrated model is just as accurate.</source>
      <translation>Калибровка «{name}» при проверке не дала выигрыша. Модель без калибровки не хуже.</translation>
    </message>
    <message>
      <source>The calibration '{name}' was made with 'P.1546: use of the terrain' set to '{option}', and the other option gives other field strengths. Choose the same option, or calibrate again.</source>
      <translation>Калибровка «{name}» сделана при значении «{option}» параметра «P.1546: учёт рельефа», а другое значение даёт другую напряжённость поля. Выберите то же значение или повторите калибровку.</translation>
    </message>
    <message>
      <source>The calibration '{name}' was made with '{label}' set to {recorded}, but this run uses {value}. That changes the model's field strengths. Use the same setting, or calibrate again.</source>
      <translation>Калибровка «{name}» сделана при «{label}»: {recorded}, а в этом расчёте: {value}. Это меняет напряжённость поля по модели. Задайте то же значение или повторите калибровку.</translation>
    </message>
    <message>
      <source>The calibration '{name}' was made with terrain profiles. Select a terrain raster (DEM), or calibrate a model that uses effective antenna heights only.</source>
      <translation>Калибровка «{name}» сделана с учётом рельефа каждой трассы. Задайте ЦМР или откалибруйте модель, использующую только эффективные высоты.</translation>
    </message>
    <message>
      <source>The calibration also corrects interfering field strengths. It has not been validated for less than 50% of the time or beyond {distance:.3g} km, and a neighbouring administration will expect the uncalibrated model.</source>
      <translation>Калибровка применяется и к мешающим полям. Она не проверена для менее чем 50% времени и дальше {distance:.3g} км, а соседняя администрация будет ожидать модель без калибровки.</translation>
    </message>
    <message>
      <source>The calibration corrects the wanted field strengths only. The interfering field strengths are computed with the uncalibrated ITU-R P.1546.</source>
      <translation>Калибровка применяется только к полезным полям: мешающие рассчитаны по ITU-R P.1546 без калибровки.</translation>
    </message>
    <message>
      <source>The calibration does not help: on measurements left out of the fit, the RMS error is {after:.1f} dB with it and {before:.1f} dB without, which is no clear improvement. Use the model uncalibrated, or measure more routes.</source>
      <translation>Калибровка не помогает: на измерениях, исключённых из подбора, среднеквадратичная ошибка равна {after:.1f} дБ с ней и {before:.1f} дБ без неё, явного выигрыша нет. Используйте модель без калибровки или измерьте больше маршрутов.</translation>
    </message>
    <message>
      <source>The calibration file '{path}' is damaged: it has no row {name}. Restore it, or calibrate again.</source>
      <translation>Файл калибровки «{path}» повреждён: в нём нет строки {name}. Восстановите его или повторите калибровку.</translation>
    </message>
    <message>
      <source>The calibration helps: on measurements left out of the fit, the RMS error falls from {before:.1f} to {after:.1f} dB.</source>
      <translation>Калибровка помогает: на измерениях, исключённых из подбора, среднеквадратичная ошибка снижается с {before:.1f} до {after:.1f} дБ.</translation>
    </message>
    <message>
      <source>The categories, the tariff or the settings of the layer '{name}' cannot be found. Add them to the project, or run 'Spectrum fees' again.</source>
      <translation>Не найдены категории, тариф или настройки слоя «{name}». Добавьте их в проект или запустите алгоритм «Плата за спектр» ещё раз.</translation>
    </message>
    <message>
      <source>The change gives {change} percentage points.</source>
      <translation>Изменение даёт {change} п. п.</translation>
    </message>
    <message>
      <source>The change that is being tried is not counted.</source>
      <translation>Пробное изменение не учтено.</translation>
    </message>
    <message>
      <source>The channel raster cannot be determined from the stations' services and frequencies. Choose it in 'Channel raster' (RASTER).</source>
      <translation>По службам и частотам станций неясно, какая нужна сетка частот. Выберите её в параметре «Сетка частот» (RASTER).</translation>
    </message>
    <message>
      <source>The channel raster does not fit the service {name}. Change one of them.</source>
      <translation>Сетка частот не подходит для службы {name}. Измените одно из двух.</translation>
    </message>
    <message>
      <source>The channel raster does not suit the service {name}. Change the channel raster or the service.</source>
      <translation>Сетка частот не подходит для службы {name}. Измените одно из двух.</translation>
    </message>
    <message>
      <source>The channel raster has {range}.</source>
      <translation>Сетка частот содержит {range}.</translation>
    </message>
    <message>
      <source>The channel raster has {range}. A number with a decimal point is read as MHz.</source>
      <translation>Сетка частот содержит {range}; число с точкой — это МГц.</translation>
    </message>
    <message>
      <source>The channels are therefore numbered from 2001, and have no frequency.</source>
      <translation>Поэтому каналы пронумерованы с 2001 и не имеют частот.</translation>
    </message>
    <message>
      <source>The charts show one point in {count}.</source>
      <translation>На рисунках показана одна точка из {count}.</translation>
    </message>
    <message>
      <source>The circle is computed from the mean effective antenna height and the maximum ERP.</source>
      <translation>Круг строится по средней эффективной высоте и максимальной ЭИМ.</translation>
    </message>
    <message>
      <source>The co-channel protection ratio is {ratio:.1f} dB.</source>
      <translation>Защитное отношение по совмещённому каналу — {ratio:.1f} дБ.</translation>
    </message>
    <message>
      <source>The coastline of the world map can be wrong by 1 or 2 km, and small islands are missing. For short paths near a coast, give a sea layer.</source>
      <translation>Береговая линия карты мира может отклоняться на километр-два, и на ней нет малых островов. Для коротких трасс у берега задайте слой.</translation>
    </message>
    <message>
      <source>The column '{column}' cannot hold {value}. Make it wider, or change its type.</source>
      <translation>Столбец «{column}» не вмещает значение {value}. Увеличьте его длину или измените тип.</translation>
    </message>
    <message>
      <source>The column '{column}' is virtual or joined, and cannot be edited. Export the layer as a GeoPackage, and review that.</source>
      <translation>Столбец «{column}» виртуальный или присоединённый, и его нельзя изменить. Экспортируйте слой в GeoPackage и работайте с ним.</translation>
    </message>
    <message>
      <source>The column '{field}' is used for {name}.</source>
      <translation>Столбец «{field}» используется как {name}.</translation>
    </message>
    <message>
      <source>The column '{old}' is kept as '{new}'.</source>
      <translation>Столбец «{old}» сохранён как «{new}».</translation>
    </message>
    <message>
      <source>The column demand says how many channels a station requests, and the column channels lists those that it may use. A station with fixed = 1 keeps its channel or frequency. Stations of one single-frequency network (the same sfn) get the same channel.</source>
      <translation>Станция запрашивает столько каналов, сколько указано в demand, из своего списка в channels. Станция с fixed = 1 сохраняет свой channel или freq_mhz. У станций с одинаковым sfn канал общий.</translation>
    </message>
    <message>
      <source>The column to compare with the prediction. Empty cells are skipped.</source>
      <translation>Столбец для сравнения с расчётом. Пустые ячейки пропускаются.</translation>
    </message>
    <message>
      <source>The conclusion, a map and the tables of results.</source>
      <translation>С заключением, картой и таблицами.</translation>
    </message>
    <message>
      <source>The conclusion, scatter plots and a map of the errors.</source>
      <translation>Вывод, диаграммы рассеяния и карта ошибок.</translation>
    </message>
    <message>
      <source>The confidence with which the field strength is exceeded.</source>
      <translation>Достоверность, с которой напряжённость поля превышается.</translation>
    </message>
    <message>
      <source>The coordination zone of station '{name}' reaches no foreign country on the map.</source>
      <translation>Координационная зона станции «{name}» не достигает иностранных государств на карте.</translation>
    </message>
    <message>
      <source>The correction has a constant offset and a slope with distance. A model that uses terrain profiles can also get a term for diffraction loss and, with land cover, a term for each clutter class. A term is kept only if it reduces the error on measurements that were not used in the fit.</source>
      <translation>Поправка включает постоянную часть и наклон по расстоянию. Модель, учитывающая рельеф, может получить также слагаемые для дифракционных потерь и, при наличии растра, для типа местности. Слагаемое сохраняется, только если снижает ошибку на измерениях, исключённых из подбора.</translation>
    </message>
    <message>
      <source>The correction is based on {count} measurements at {band} MHz, {distances} km from the station, with the receiving antenna {heights} m above ground. It has not been validated outside these ranges, or in other types of terrain.</source>
      <translation>Число измерений в её основе: {count}; частота {band} МГц, расстояние от станции {distances} км, высота приёмной антенны {heights} м. Вне этих пределов и на местности другого типа она не проверена.</translation>
    </message>
    <message>
      <source>The correction, and the ranges for which it was measured.</source>
      <translation>Поправка и пределы, в которых она измерена.</translation>
    </message>
    <message>
      <source>The corrections are for the terrain clearance angle at the receiver and for tropospheric scatter. They need terrain, and make zones more irregular and slower to compute. Choose the same option in every step, so that zones, maps and points agree.</source>
      <translation>Поправки — это угол просвета у приёмника и тропосферное рассеяние. Для них нужен рельеф; зоны становятся изрезаннее и считаются дольше. Выбирайте одно и то же на всех шагах, чтобы зоны, карты и точки согласовались.</translation>
    </message>
    <message>
      <source>The countries and stations to coordinate with, the field strength at each, and a map.</source>
      <translation>С кем требуется координация, карта и напряжённость поля у каждой затронутой стороны.</translation>
    </message>
    <message>
      <source>The countries to coordinate with, and the stations that are near in frequency.</source>
      <translation>Страны, с которыми нужна координация, и близкие по частоте станции.</translation>
    </message>
    <message>
      <source>The countries within about 1,000 km of the stations, for the map. The column home_of counts the stations in each country, and reached_by counts those that affect it.</source>
      <translation>Страны в пределах примерно 1000 км от станций, для карты. В столбце home_of — число станций в стране, в reached_by — число затрагивающих её станций.</translation>
    </message>
    <message>
      <source>The country '{name}' cannot be drawn in the stations' CRS, so its row has no polygon. Reproject the stations to EPSG:4326.</source>
      <translation>Страну «{name}» нельзя отобразить в системе координат станций, поэтому в её строке нет полигона. Перепроецируйте станции в EPSG:4326.</translation>
    </message>
    <message>
      <source>The coverage is about {share}%.</source>
      <translation>Покрытие — около {share}%.</translation>
    </message>
    <message>
      <source>The coverage is {paths:.2f}% by each point's own path profile, and {share:.2f}% by the zones. The largest point where the two disagree has {part:.2f}% of the demand, at latitude {lat:.4f} and longitude {lon:.4f}. Its coverage is uncertain: check its path profile.</source>
      <translation>По собственному профилю каждой точки охват составляет {paths:.2f}%, а по зонам — {share:.2f}%. На крупнейшую точку с расхождением приходится {part:.2f}% спроса; её широта {lat:.4f}, долгота {lon:.4f}. Её обслуживание ненадёжно: посмотрите профиль трассы.</translation>
    </message>
    <message>
      <source>The coverage is {people:.0f} people and {area:.1f} km².</source>
      <translation>Обслуживается: {people:.0f} чел. и {area:.1f} км².</translation>
    </message>
    <message>
      <source>The coverage is {reached:.2f}%, short of {target:g}% by {points:g} percentage points ({amount}).</source>
      <translation>Покрытие — {reached:.2f}%, до {target:g}% не хватает {points:g} п. п. ({amount}).</translation>
    </message>
    <message>
      <source>The coverage is {share:.2f}%. The total cost is {total:.10g}, or {each:.6g} per km² served.</source>
      <translation>Покрытие: {share:.2f}%. Затраты: всего {total:.10g}, на км² обслуживаемой площади {each:.6g}.</translation>
    </message>
    <message>
      <source>The coverage is {share}%: {served} of {total}.</source>
      <translation>Покрытие — {share}%: {served} из {total}.</translation>
    </message>
    <message>
      <source>The coverage probability that each station must keep on the edge of its zone.</source>
      <translation>Вероятность покрытия, которую каждая станция должна сохранять на границе своей зоны.</translation>
    </message>
    <message>
      <source>The curves are the search's own estimates, on {points} demand points and {sites} trial sites. The tables are recomputed with the propagation model.</source>
      <translation>Кривые — оценки самого поиска (точек спроса: {points}, пробных площадок: {sites}). Таблицы рассчитаны заново по модели распространения.</translation>
    </message>
    <message>
      <source>The defaults</source>
      <translation>По умолчанию</translation>
    </message>
    <message>
      <source>The demand is zero everywhere. Check the demand column or the raster's values.</source>
      <translation>Спрос везде нулевой. Проверьте столбец спроса или значения растра.</translation>
    </message>
    <message>
      <source>The demo is invented. Drag a station to try it elsewhere, or follow a guide in Plugins &gt; RadioZones &gt; Manual.</source>
      <translation>Пример вымышлен. Перетащите станцию на другое место или пройдите руководство: Модули &gt; RadioZones &gt; Руководство.</translation>
    </message>
    <message>
      <source>The demo stopped at '{step}'.</source>
      <translation>Пример остановился на шаге «{step}».</translation>
    </message>
    <message>
      <source>The direction of the lattice's rows at the centre of the territory.</source>
      <translation>Направление рядов решётки в центре территории.</translation>
    </message>
    <message>
      <source>The distance between neighbouring sites is √3 times this radius.</source>
      <translation>Расстояние между площадками в √3 раз больше.</translation>
    </message>
    <message>
      <source>The error (predicted minus measured) at {count} points has a mean of {mean:+.2f} dB and a standard deviation of {spread} dB.</source>
      <translation>Разность расчёта и измерения (точек: {count}): среднее {mean:+.2f} дБ, стандартное отклонение {spread} дБ.</translation>
    </message>
    <message>
      <source>The excluded areas cover the whole territory. Make them smaller, or give candidate sites.</source>
      <translation>Запретные области закрывают всю территорию. Уменьшите их или задайте возможные площадки.</translation>
    </message>
    <message>
      <source>The expression for {parameter}, '{expression}', gives no value. Correct it.</source>
      <translation>Выражение «{expression}» для {parameter} не даёт значения. Исправьте его.</translation>
    </message>
    <message>
      <source>The extent is empty. Give it as west,east,south,north [CRS].</source>
      <translation>Охват пуст. Задайте его в виде запад,восток,юг,север [система координат].</translation>
    </message>
    <message>
      <source>The extent lies outside the terrain. Check it, and its CRS.</source>
      <translation>Охват лежит вне рельефа. Проверьте его и его систему координат.</translation>
    </message>
    <message>
      <source>The extent needs {count} tiles. Choose an extent that needs from 1 to {limit} tiles.</source>
      <translation>Для этого охвата нужно тайлов: {count}. Выберите охват, которому нужно от 1 до {limit}.</translation>
    </message>
    <message>
      <source>The fading margin minus any coding gain.</source>
      <translation>На замирания, за вычетом выигрыша от кодирования.</translation>
    </message>
    <message>
      <source>The fee is {fee}.</source>
      <translation>Плата: {fee}.</translation>
    </message>
    <message>
      <source>The fee statement gets a section and a total for each licensee.</source>
      <translation>В ведомости платы у каждого лицензиата будет свой раздел и итог.</translation>
    </message>
    <message>
      <source>The fees would total more than {limit:g}, which is too large to compute to two decimals. Check the price and the weights, or use a larger currency unit.</source>
      <translation>Сумма платы превысила бы {limit:g}, а дальше теряются сотые. Проверьте цену и веса или считайте в более крупных денежных единицах.</translation>
    </message>
    <message>
      <source>The field strength is computed up to this distance from each station.</source>
      <translation>Напряжённость поля рассчитывается до этого расстояния от каждой станции.</translation>
    </message>
    <message>
      <source>The figures that follow leave out {names}, which could not be examined. With them, the acceptable ERP may be lower.</source>
      <translation>Приведённые ниже значения не учитывают станции {names}, которые не удалось проверить. С ними допустимая ЭИМ может оказаться ниже.</translation>
    </message>
    <message>
      <source>The file '{path}' is open in QGIS or in another program, so no earlier file was changed. The results are in {paths}. To get the names that you chose, close the file and run again.</source>
      <translation>Файл «{path}» открыт в QGIS или другой программе, поэтому прежние файлы не изменены. Результаты записаны в {paths}. Чтобы получить выбранные имена, закройте файл и повторите запуск.</translation>
    </message>
    <message>
      <source>The file can have up to two million rows.</source>
      <translation>До двух миллионов строк.</translation>
    </message>
    <message>
      <source>The file extension sets the format: .pdf, .png or .kmz.</source>
      <translation>Формат определяется расширением файла: .pdf, .png или .kmz.</translation>
    </message>
    <message>
      <source>The file has no vertical pattern.</source>
      <translation>В файле нет вертикальной диаграммы.</translation>
    </message>
    <message>
      <source>The file is in UTF-8, and has non-ASCII letters that the Bureau's software may misread. If it does, set the encoding to ISO-8859-1.</source>
      <translation>Файл записан в UTF-8 и содержит буквы вне ASCII, которые программы Бюро могут прочесть неверно. В таком случае выберите кодировку ISO-8859-1.</translation>
    </message>
    <message>
      <source>The file rotates the antenna to an azimuth of {azimuth:g}° and tilts it down by {tilt:g}°. The plots show the pattern without this rotation and tilt.</source>
      <translation>Файл поворачивает антенну на азимут {azimuth:g}° и наклоняет её вниз на {tilt:g}°. Диаграммы показаны без поворота и наклона.</translation>
    </message>
    <message>
      <source>The files named in the column 'pattern' are searched for here, and in the folders of the layer and the project.</source>
      <translation>Файлы, названные в столбце «pattern», ищутся здесь, а также в папках слоя и проекта.</translation>
    </message>
    <message>
      <source>The first chart is cut off 20 dB above and 60 dB below the requested ERP. Acceptable channels are ranked by their coverage, and the others by their highest acceptable ERP.</source>
      <translation>Первая диаграмма обрезана на 20 дБ выше и на 60 дБ ниже заявленной ЭИМ. Допустимые каналы ранжированы по охвату, остальные — по ЭИМ, которая на них возможна.</translation>
    </message>
    <message>
      <source>The format of the map '{path}' is not known from its name. End the name in .pdf, .png or .kmz.</source>
      <translation>По имени «{path}» нельзя определить формат карты. Укажите расширение .pdf, .png или .kmz.</translation>
    </message>
    <message>
      <source>The formula uses the computed {name}, not the column of that name. To use the column, rename it.</source>
      <translation>Формула использует вычисленную величину {name}, а не одноимённый столбец. Чтобы использовать столбец, переименуйте его.</translation>
    </message>
    <message>
      <source>The formula uses {name}, which needs territory categories. Choose their layer, or use area_km2.</source>
      <translation>В формуле есть величина {name}, для которой нужны категории территории. Выберите их слой или используйте area_km2.</translation>
    </message>
    <message>
      <source>The gain of the omnidirectional antenna minus the feeder loss. By default 0.</source>
      <translation>Усиление ненаправленной антенны за вычетом потерь в фидере. По умолчанию 0.</translation>
    </message>
    <message>
      <source>The gain of the transmitting antenna.</source>
      <translation>Усиление передающей антенны.</translation>
    </message>
    <message>
      <source>The height of the measuring antenna was not given, and is taken as {heights} m. A wrong height makes the calibration wrong, so enter the real height.</source>
      <translation>Высота измерительной антенны не задана и принята равной {heights} м. Если это неверно, неверна и калибровка: задайте высоту.</translation>
    </message>
    <message>
      <source>The heights include forests and buildings, so do not use land cover with this terrain. If you publish results, include the credit given in the log.</source>
      <translation>Эти высоты включают лес и застройку, поэтому не добавляйте к ним земной покров. В публикациях на их основе нужно указывать источник так, как он дан в журнале.</translation>
    </message>
    <message>
      <source>The highest acceptable ERP applies to the proposal's own antenna pattern. The permissible ERP by azimuth is never above the requested ERP, and is interpolated linearly in dB between the azimuths. It assumes an antenna with no vertical pattern.</source>
      <translation>Наибольшая допустимая ЭИМ дана для заявленной диаграммы направленности. Разрешённая ЭИМ по азимутам не превышает заявленную и между азимутами линейна в дБ. Она рассчитана для антенны без вертикальной диаграммы.</translation>
    </message>
    <message>
      <source>The id of the strongest station.</source>
      <translation>Идентификатор станции с самым сильным сигналом.</translation>
    </message>
    <message>
      <source>The ids are not distinct whole numbers, so the best server map holds each station's row number, from 1. Its legend gives the names.</source>
      <translation>Идентификаторы не являются уникальными целыми числами, поэтому карта лучших станций содержит номер строки станции, начиная с 1. Названия даны в легенде.</translation>
    </message>
    <message>
      <source>The interference-free share (Q) needs the channels' frequencies and the stations' field strengths. To get it, run 'Interference' on the plan.</source>
      <translation>Для доли зоны без помех (Q) нужны частоты каналов и напряжённость поля станций. Чтобы получить её, запустите для плана «Расчёт помех».</translation>
    </message>
    <message>
      <source>The interference-free share of a service zone (Q) runs from 0 to 1, with all stations of the plan on air. Self-interference within an SFN is not counted here: run 'Interference' to include it.</source>
      <translation>Q — доля зоны обслуживания без помех, от 0 до 1, при работе всех станций плана. Внутрисетевые помехи ОЧС здесь не учтены: чтобы их учесть, запустите «Расчёт помех».</translation>
    </message>
    <message>
      <source>The interfering field strength is exceeded at this percentage of locations.</source>
      <translation>Доля мест, где помеха может превышать расчётную.</translation>
    </message>
    <message>
      <source>The item {key} is not known to RadioZones. Check its spelling.</source>
      <translation>Элемент {key} здесь неизвестен. Проверьте его написание.</translation>
    </message>
    <message>
      <source>The land cover is not used: terms by clutter class need a model that uses terrain profiles, such as ITU-R P.1812.</source>
      <translation>Растр типов местности не используется: для поправок на тип местности нужна модель, учитывающая рельеф каждой трассы, например ITU-R P.1812.</translation>
    </message>
    <message>
      <source>The largest towns that no station serves. Click one to zoom to it.</source>
      <translation>Крупнейшие населённые пункты, которые не обслуживает ни одна станция. Щёлкните пункт, чтобы приблизить его.</translation>
    </message>
    <message>
      <source>The layer '{value}' for {parameter} cannot be opened. Check its path.</source>
      <translation>Не удаётся открыть слой «{value}» для {parameter}. Проверьте путь.</translation>
    </message>
    <message>
      <source>The layer can hold stations of different services. Links can be lines.</source>
      <translation>Службы могут быть разными. Линии связи можно задать линейными объектами.</translation>
    </message>
    <message>
      <source>The layer has no column sfn, so no station is charged as a member of a single-frequency network. If some are, name their networks in sfn.</source>
      <translation>В слое нет столбца sfn, поэтому ни одна станция не учтена как входящая в одночастотную сеть. Если такие станции есть, укажите их сети в sfn.</translation>
    </message>
    <message>
      <source>The layer of fees has {fee}: it was made before an edit, or from zones with other settings.</source>
      <translation>В слое платы указано {fee}: он создан до изменения или по зонам с другими настройками.</translation>
    </message>
    <message>
      <source>The layer of parts is empty, since no territory categories are given.</source>
      <translation>Слой частей пуст, так как категории территории не заданы.</translation>
    </message>
    <message>
      <source>The layer's metadata has the other warnings.</source>
      <translation>Остальные предупреждения — в метаданных слоя.</translation>
    </message>
    <message>
      <source>The layers cannot be drawn in '{crs}'. Leave the map's CRS empty.</source>
      <translation>Слои нельзя отобразить в системе координат «{crs}». Не задавайте систему координат карты.</translation>
    </message>
    <message>
      <source>The legend has no space for all the classes of '{name}'. Give the layer fewer classes, or export a PDF or PNG on larger paper.</source>
      <translation>В легенде не помещаются все классы слоя «{name}». Уменьшите число классов или экспортируйте PDF или PNG на листе большего формата.</translation>
    </message>
    <message>
      <source>The line of sight is blocked.</source>
      <translation>Прямой видимости нет.</translation>
    </message>
    <message>
      <source>The lines give {count} transmitters, one per hop and direction.</source>
      <translation>Из линий получено передатчиков: {count}, по одному на пролёт и направление.</translation>
    </message>
    <message>
      <source>The list of available channels (CHANNELS) is empty. Write channels such as 21-36,38.</source>
      <translation>Список доступных каналов (CHANNELS) пуст. Укажите каналы, например 21-36,38.</translation>
    </message>
    <message>
      <source>The list of excluded sites is damaged. Choose 'Allow all', and exclude them again.</source>
      <translation>Список исключённых площадок повреждён. Нажмите «Разрешить все» и исключите их заново.</translation>
    </message>
    <message>
      <source>The lists give more than {limit} combinations. Enter fewer values.</source>
      <translation>Число вариантов больше {limit}. Сократите списки.</translation>
    </message>
    <message>
      <source>The location percentage is not used: interference is computed from median field strengths.</source>
      <translation>Доля местоположений не используется: помехи считаются между медианными напряжённостями поля.</translation>
    </message>
    <message>
      <source>The log gives the size before the download starts. Tiles are kept in a cache, so each is downloaded only once.</source>
      <translation>Объём выводится в журнал до загрузки тайлов. Тайлы хранятся в кэше и загружаются один раз.</translation>
    </message>
    <message>
      <source>The lost areas, with their size and population.</source>
      <translation>Потерянные участки, с их площадью и населением.</translation>
    </message>
    <message>
      <source>The map '{path}' cannot be written.</source>
      <translation>Не удаётся записать карту «{path}».</translation>
    </message>
    <message>
      <source>The map shows only the affected stations listed in the table.</source>
      <translation>На карте показаны только затронутые станции из таблицы.</translation>
    </message>
    <message>
      <source>The map shows only the regions listed in the table.</source>
      <translation>На карте показаны только регионы из таблицы.</translation>
    </message>
    <message>
      <source>The map shows the first {shown} of {count} zones.</source>
      <translation>На карте показаны первые зоны: {shown} из {count}.</translation>
    </message>
    <message>
      <source>The map would cross a pole or the edge of the stations' CRS. Reproject the stations to a CRS that is centred on them.</source>
      <translation>Карта пересекла бы полюс или край системы координат станций. Перепроецируйте станции в систему координат с центром возле них.</translation>
    </message>
    <message>
      <source>The margins for locations and time are added to it.</source>
      <translation>К ней добавляются запасы по местоположениям и времени.</translation>
    </message>
    <message>
      <source>The mean interference-free share of the zone (Q) is {q:.3f}. The lowest coverage probability (ρ) is {rho:.3f}.</source>
      <translation>Средняя доля зоны без помех (Q) — {q:.3f}. Наименьшая вероятность охвата (ρ) — {rho:.3f}.</translation>
    </message>
    <message>
      <source>The measurements differ from the model by {offset:+.0f} dB on average. Check their unit, the receiver height, and the station's ERP and position.</source>
      <translation>Измерения отличаются от модели в среднем на {offset:+.0f} дБ. Проверьте их единицу, высоту приёмной антенны, ЭИМ и положение станции.</translation>
    </message>
    <message>
      <source>The median loss, for indoor reception.</source>
      <translation>Медианные, для приёма внутри зданий.</translation>
    </message>
    <message>
      <source>The median of the measurements is {value:.4g}, which is implausible in {unit}. Set 'Unit of the measurements' to the unit of your data.</source>
      <translation>Медиана измерений равна {value:.4g}, что неправдоподобно для {unit}. Укажите их единицу в параметре «Единица измерений».</translation>
    </message>
    <message>
      <source>The minimum Fresnel clearance is {share:.2f} of the first zone's radius, at {worst:.2f} km.</source>
      <translation>В радиусах первой зоны Френеля наименьший просвет равен {share:.2f}, на расстоянии {worst:.2f} км.</translation>
    </message>
    <message>
      <source>The minimum median field strength is {field:.1f} dB(µV/m).</source>
      <translation>Минимальная медианная напряжённость поля — {field:.1f} дБ(мкВ/м).</translation>
    </message>
    <message>
      <source>The model cannot be used: {cause}</source>
      <translation>Модель нельзя использовать: {cause}</translation>
    </message>
    <message>
      <source>The name '{name}' suggests {suggested}, but the values were read as {unit}. Check 'Unit of the measurements'.</source>
      <translation>Имя «{name}» указывает на {suggested}, но значения прочитаны как {unit}. Проверьте параметр «Единица измерений».</translation>
    </message>
    <message>
      <source>The name of one of the dated examples in the plugin's folder resources/tariffs. It is used instead of a unit price.</source>
      <translation>Имя одного из датированных примеров в папке модуля resources/tariffs. Используется вместо цены за единицу.</translation>
    </message>
    <message>
      <source>The name of the sheet, layer or archived file to read, if several of them hold stations.</source>
      <translation>Его имя, если станции есть на нескольких листах, в нескольких слоях или файлах архива.</translation>
    </message>
    <message>
      <source>The network before and after, the convergence curve, and the gap to the theoretical bound.</source>
      <translation>До и после, кривая сходимости и отставание от границы оптимума.</translation>
    </message>
    <message>
      <source>The network column has no effect, since no formula uses net_km2, net_part, net_share or resource.</source>
      <translation>Столбец сети не влияет на плату, так как ни в одной формуле нет net_km2, net_part, net_share или resource.</translation>
    </message>
    <message>
      <source>The network needs {count} channels, but only {offered} are available.</source>
      <translation>Сети нужно каналов: {count}, а доступно: {offered}.</translation>
    </message>
    <message>
      <source>The network serves {served} of {total}{unit}, according to {model}.</source>
      <translation>Обслуживается {served} из {total}{unit}; модель — {model}.</translation>
    </message>
    <message>
      <source>The network would have more than {limit} sites. Choose a radius of at least {radius:.3g} km, or a smaller territory.</source>
      <translation>Число площадок превысило бы {limit}. Выберите радиус не менее {radius:.3g} км или меньшую территорию.</translation>
    </message>
    <message>
      <source>The network would have more than {limit} stations. Choose a larger radius or fewer programmes.</source>
      <translation>Число станций превысило бы {limit}. Выберите больший радиус или меньше программ.</translation>
    </message>
    <message>
      <source>The new stations join the SFN '{name}', on its channel.</source>
      <translation>Новые станции присоединяются к одночастотной сети «{name}» на её канале.</translation>
    </message>
    <message>
      <source>The new stations with their power, antenna height, channel and cost, and the fixed stations that add to the coverage.</source>
      <translation>Новые станции с мощностью, высотой подвеса, каналом и стоимостью, а также закреплённые станции, участвующие в покрытии.</translation>
    </message>
    <message>
      <source>The noise is weighted according to ITU-R BS.468.</source>
      <translation>Шум взвешивается по МСЭ-R BS.468.</translation>
    </message>
    <message>
      <source>The number of channels at each site.</source>
      <translation>Число каналов на каждой площадке.</translation>
    </message>
    <message>
      <source>The number of channels for one programme. If neither this nor the co-channel distance is given, it is 7.</source>
      <translation>Число каналов на одну программу. Если не задано и расстояние — 7.</translation>
    </message>
    <message>
      <source>The number of people, or another count, for each point or polygon. By default, the column 'population' is used. Without it, each feature counts as 1.</source>
      <translation>Число людей или другая величина для каждой точки или полигона. По умолчанию используется столбец «population». Без него каждый объект считается за 1.</translation>
    </message>
    <message>
      <source>The number of stations to choose is {count}, but it must be from {least} to {stations}. Usable stations: {stations}. Fixed stations, which are always chosen: {fixed}.</source>
      <translation>Задано число {count}. Пригодных станций: {stations}; из них закреплённых, которые выбираются всегда: {fixed}. Задайте от {least} до {stations}.</translation>
    </message>
    <message>
      <source>The numerical results of the report.</source>
      <translation>Числовые данные отчёта.</translation>
    </message>
    <message>
      <source>The other mandatory items come from columns with the items' names, such as t_plan_entry, or from 'Further items'. The log lists the missing items. Imported notices keep their own items.</source>
      <translation>Остальные обязательные элементы берутся из столбцов с именами их ключей, например t_plan_entry, или из дополнительных элементов. Журнал называет каждый недостающий. Импортированные заявки МСЭ записываются со своими элементами.</translation>
    </message>
    <message>
      <source>The others are compared with the first one.</source>
      <translation>Первое значение — база для сравнения.</translation>
    </message>
    <message>
      <source>The output '{path}' cannot be written: it was incomplete when read back, as happens on a full disk, or with a text that its format cannot hold. Free some space, or choose another place or format.</source>
      <translation>Не удаётся записать результат «{path}»: при проверке он оказался неполным, как бывает при переполнении диска или с текстом, недопустимым в этом формате. Освободите место или выберите другое место либо формат.</translation>
    </message>
    <message>
      <source>The output '{path}' cannot be written: {cause}. Choose another place or format, or close the program that has it open.</source>
      <translation>Не удаётся записать результат «{path}»: {cause}. Выберите другое место или формат либо закройте программу, в которой он открыт.</translation>
    </message>
    <message>
      <source>The output folder</source>
      <translation>Папка результатов</translation>
    </message>
    <message>
      <source>The output keeps all columns, and adds the area, the mean, minimum and maximum radius, the model and its edition. Check the column status: it gives any caution, or the reason why a station has no zone.</source>
      <translation>Результат сохраняет все столбцы и добавляет площадь, средний, наименьший и наибольший радиусы, модель и её редакцию. Проверьте столбец status: в нём даны замечания или причина, по которой у станции нет зоны.</translation>
    </message>
    <message>
      <source>The output keeps all columns, and adds the site altitude and the effective antenna heights: the mean, the minimum, the maximum and one for each azimuth. It can be used directly in 'Service zones'. The column heff_from records the position and the antenna height, so that later steps notice if you edit them.</source>
      <translation>Результат сохраняет все столбцы и добавляет высоту площадки и эффективные высоты антенны: среднюю, наименьшую, наибольшую и по каждому азимуту. Он без изменений подходит для алгоритма «Зоны обслуживания». В столбце heff_from записаны положение и высота антенны, чтобы следующие шаги учитывали их правку.</translation>
    </message>
    <message>
      <source>The output of 'Calibrate a propagation model'. Choose the propagation model for which it was made. P.1546 then uses the terrain in the same way as in the calibration.</source>
      <translation>Из алгоритма «Калибровка модели распространения». Выберите модель, для которой он сделан. P.1546 тогда учитывает рельеф так же, как при калибровке.</translation>
    </message>
    <message>
      <source>The output of 'Channel constraints', or your own table with the columns id_a, id_b, and min_sep, exact_sep or chan_a and chan_b. Without it, the constraints are computed from the stations' data.</source>
      <translation>Из алгоритма «Ограничения на каналы» или своя таблица с id_a, id_b и min_sep, exact_sep либо chan_a и chan_b. Без неё ограничения рассчитываются по данным станций.</translation>
    </message>
    <message>
      <source>The output of 'Service zones', or any polygons.</source>
      <translation>Результат алгоритма «Зоны обслуживания» или любые полигоны.</translation>
    </message>
    <message>
      <source>The outputs could not all be written, and the earlier '{path}' could not be put back. Do not use it. The earlier files are in the folder '{folder}': copy them back from there.</source>
      <translation>Не удалось записать все результаты и вернуть на место прежний «{path}». Не используйте его. Прежние файлы лежат в папке «{folder}»: скопируйте их оттуда.</translation>
    </message>
    <message>
      <source>The paper finds 100 kHz best for 100 to 108 MHz, and 20 kHz for 66 to 74 MHz. It gives neither its stations nor its curves. The second figure is for the OIRT system, whose curve is not included: unless you give one, both bands use the curve for ±75 kHz deviation. The spectrum needed changes in steps with the cluster size, so the best spacing depends on the radius and the antenna height.</source>
      <translation>По статье лучший шаг — 100 кГц для 100–108 МГц и 20 кГц для 66–74 МГц. Ни параметров станций, ни кривых в ней нет. Второе значение относится к системе OIRT, кривая которой в поставку не входит: если не задать свою, для обоих диапазонов берётся кривая для девиации ±75 кГц. Полоса меняется скачками вместе с кластером, поэтому лучший шаг зависит от радиуса и высоты подвеса.</translation>
    </message>
    <message>
      <source>The paper finds that the cost per km² falls all the way to m = 0.8. For a cost increase of up to 25%, it allows m from 0.55 for antenna heights of 37.5 and 75 m, and from 0.7 for 150 and 200 m. Its prices are not published. The cost rises again where the cost of more power grows faster than the area served.</source>
      <translation>По статье затраты на км² снижаются вплоть до m = 0.8. При росте затрат до 25% она допускает m от 0.55 для высот подвеса 37.5 и 75 м и от 0.7 для 150 и 200 м. Её цены не опубликованы. Затраты снова растут там, где мощность стоит больше, чем добавляемая ею площадь.</translation>
    </message>
    <message>
      <source>The paper gives no error rate, propagation model or spectrum. Cluster sizes change in steps, and one step changes a ratio by about 20%. A hundredfold loss of efficiency needs the same cluster size at both radii, but beyond the horizon the field strength falls faster and the cluster gets smaller. The gain from overlap depends on the shape of the spectrum: the wider its skirts, the higher the gain.</source>
      <translation>В статье нет ни вероятности ошибки, ни модели распространения, ни спектра. Размерность кластера меняется скачками, и одна ступень в ту или другую сторону меняет отношение на пятую часть. Стократный проигрыш возможен при одинаковом кластере для обоих радиусов, но за горизонтом поле убывает быстрее и кластер уменьшается. Выигрыш от перекрытия определяется формой спектра: чем шире его скаты, тем он больше.</translation>
    </message>
    <message>
      <source>The paper's two distances for m = 0.3 do not follow from its equations. Its equation 14 multiplies by 6 where Fenton's method divides by 6. RadioZones divides.</source>
      <translation>Два расстояния статьи для m = 0.3 не следуют из её уравнений. В её уравнении 14 стоит умножение на 6 там, где в методе Фентона деление; здесь взято деление.</translation>
    </message>
    <message>
      <source>The part of its service zone that is free of interference.</source>
      <translation>Часть её зоны обслуживания, свободная от помех.</translation>
    </message>
    <message>
      <source>The path is clear.</source>
      <translation>Трасса открытая.</translation>
    </message>
    <message>
      <source>The path is {length:.2f} km long, and its minimum clearance is {clearance:.1f} m.</source>
      <translation>Длина {length:.2f} км. Наименьший просвет {clearance:.1f} м.</translation>
    </message>
    <message>
      <source>The people at a point are either all served or all unserved. Areas are geodesic, on WGS 84, and include water. Percentages are rounded down.</source>
      <translation>Население точки обслуживается либо целиком, либо никак. Площади геодезические, на WGS 84, и включают акватории. Доли округлены вниз.</translation>
    </message>
    <message>
      <source>The people served, a map, and tables by region and by station.</source>
      <translation>Обслуживаемое население, карта и таблицы по регионам и станциям.</translation>
    </message>
    <message>
      <source>The plan has a row for each request. If a request is not met, its row names the stations that block it. Each constraint concerns two stations. The summed interference of all stations is checked only if you turn on that advanced parameter.</source>
      <translation>В плане по строке на каждую заявку. Если заявка не удовлетворена, в её строке названы мешающие станции. Каждое ограничение относится к двум станциям. Суммарная помеха от всех станций проверяется, только если включён соответствующий дополнительный параметр.</translation>
    </message>
    <message>
      <source>The plan must cover at least this share of the territory.</source>
      <translation>План покрывает не меньше этой доли территории.</translation>
    </message>
    <message>
      <source>The plan must reach the target coverage. Each station must also reach its required mean radius (min_r_km) and the minimum interference-free share of the zone (Q).</source>
      <translation>План должен достичь целевого покрытия, обеспечить каждой станции средний радиус min_r_km и выдержать Q — долю каждой зоны, где приём сохраняется при помехах.</translation>
    </message>
    <message>
      <source>The points, with the best server, its field strength and its distance.</source>
      <translation>Точки с лучшей станцией, её напряжённостью поля и расстоянием до неё.</translation>
    </message>
    <message>
      <source>The points, with the error before calibration (error_db) and the cross-validated error after it (cal_err_db).</source>
      <translation>Точки с ошибкой error_db до калибровки и cal_err_db после неё, по перекрёстной проверке.</translation>
    </message>
    <message>
      <source>The polarisation of the new stations.</source>
      <translation>Поляризация новых станций.</translation>
    </message>
    <message>
      <source>The population is also counted separately for each of these polygons.</source>
      <translation>Для каждого ведётся свой подсчёт.</translation>
    </message>
    <message>
      <source>The population is not counted. {cause}</source>
      <translation>Население не учтено. {cause}</translation>
    </message>
    <message>
      <source>The population of a polygon or of a raster cell is assumed to be spread evenly over it.</source>
      <translation>Население считается равномерно распределённым по полигону или ячейке растра.</translation>
    </message>
    <message>
      <source>The population served is {people}, in an area of {area} km².</source>
      <translation>Обслуживаемое население — {people} чел. на площади {area} км².</translation>
    </message>
    <message>
      <source>The power cannot change any zone, because radius_km is given. Clear radius_km, and give the stations a power.</source>
      <translation>Здесь мощность не влияет на зоны, так как задано radius_km. Очистите его и задайте мощность.</translation>
    </message>
    <message>
      <source>The predicted field strength is exceeded at this percentage of locations. It applies to P.1546, P.1812, Longley-Rice and Hata. P.1546 uses a standard deviation of 8 to 12 dB, or about 3 dB with terrain corrections. The minimum field strengths of digital services already include this allowance.</source>
      <translation>Напряжённость поля превышается в этой доле местоположений вблизи точки. Для P.1546, P.1812, моделей Лонгли — Райса и Хата. В P.1546 разброс равен 8–12 дБ, а с поправками на рельеф — около 3 дБ. В цифровых минимальных напряжённостях поля это уже учтено.</translation>
    </message>
    <message>
      <source>The predicted field strength is exceeded for this percentage of time. Give 1 to 50, or up to 99 for Hata and Longley-Rice.</source>
      <translation>Расчётная напряжённость поля превышается в течение этого процента времени. Задайте от 1 до 50, а для моделей Хата и Лонгли — Райса до 99.</translation>
    </message>
    <message>
      <source>The preset tables have no protection ratio for the service {name} on these channels. Type one in the advanced parameters.</source>
      <translation>В таблицах нет защитного отношения для службы {name} на этих каналах. Введите его в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>The presets folder '{path}' does not exist. Correct or clear it.</source>
      <translation>Папки справочников «{path}» не существует. Исправьте или очистите путь.</translation>
    </message>
    <message>
      <source>The presets folder '{path}' has no table that is recognised. It holds: {found}. Give each table one of these names, or clear the folder's setting: {expected}.</source>
      <translation>В папке справочников «{path}» нет ни одной известной таблицы. В ней лежат: {found}. Дайте каждой таблице одно из этих имён или очистите путь к папке: {expected}.</translation>
    </message>
    <message>
      <source>The presets folder '{path}' holds '{found}', which would not be read. Save it as CSV under the name '{expected}', or move it out of the folder.</source>
      <translation>В папке справочников «{path}» лежит «{found}», который не будет прочитан. Сохраните его в CSV под именем «{expected}» или уберите из папки.</translation>
    </message>
    <message>
      <source>The price can be in any currency. Fees are rounded to two decimal places.</source>
      <translation>В любой валюте. Плата округляется до сотых.</translation>
    </message>
    <message>
      <source>The price is {price} per MHz·km².</source>
      <translation>Цена: {price} за МГц·км².</translation>
    </message>
    <message>
      <source>The price list has no equipment that is large enough for any case. Add larger transmitters or masts.</source>
      <translation>В прейскуранте нет достаточно крупного оборудования ни для одного варианта. Дополните его.</translation>
    </message>
    <message>
      <source>The price was set to raise a revenue of {revenue}. Rounding differences were distributed by the largest remainder method.</source>
      <translation>Она подобрана так, чтобы собрать {revenue}; оставшиеся сотые распределены по наибольшим остаткам.</translation>
    </message>
    <message>
      <source>The prices are fictional. Give your own price list.</source>
      <translation>Цены вымышленные. Задайте свой прейскурант.</translation>
    </message>
    <message>
      <source>The profile '{file}' has {name} = '{value}', which is not understood. Correct it, or save the profile again.</source>
      <translation>В профиле «{file}» непонятное значение: {name} = «{value}». Исправьте его или сохраните профиль заново.</translation>
    </message>
    <message>
      <source>The profile is saved.</source>
      <translation>Профиль сохранён.</translation>
    </message>
    <message>
      <source>The project's RadioZones settings are damaged. Set them again in Project settings.</source>
      <translation>Настройки RadioZones в проекте повреждены. Задайте их заново в настройках проекта.</translation>
    </message>
    <message>
      <source>The proposal cannot be saved: {cause}</source>
      <translation>Не удалось сохранить заявку: {cause}</translation>
    </message>
    <message>
      <source>The proposal causes no unacceptable interference to any existing station.</source>
      <translation>Планируемые станции не создают недопустимых помех существующим.</translation>
    </message>
    <message>
      <source>The proposal causes no unacceptable interference to the stations that could be judged. Stations that could not be judged: {count}.</source>
      <translation>Планируемые станции не создают недопустимых помех тем, которые удалось проверить. Не удалось проверить: {count}.</translation>
    </message>
    <message>
      <source>The proposal is not acceptable. Existing stations that receive unacceptable interference from it: {count} ({names}).</source>
      <translation>Планируемые станции недопустимы. Существующих станций, которым они создают недопустимые помехи: {count} ({names}).</translation>
    </message>
    <message>
      <source>The proposals and their channels would need more than {limit} examinations. Give fewer proposals, or fewer channels.</source>
      <translation>Заявки и их каналы дают более {limit} проверок. Задайте меньше заявок или каналов.</translation>
    </message>
    <message>
      <source>The proposed station</source>
      <translation>Данные заявленной станции</translation>
    </message>
    <message>
      <source>The proposed station with its permissible ERP and attenuations. You can examine it again or export it as an ITU notice.</source>
      <translation>Заявленная станция с erp_dbw и att_000 … att_350, для повторной экспертизы или заявления в МСЭ.</translation>
    </message>
    <message>
      <source>The published values come from GE06, from Nosov and Sartakov for DVB-T2, and from ITU-R BS.412 for rural FM. They were not checked against the ITU's text, and not all their inputs are known. The field strengths of BS.412 are planning values that allow for real receivers and local noise. Its mono and stereo values differ by only 6 dB, where theory gives over 20 dB. Its protection ratios were measured on receivers. Here the interferer's spectrum is Gaussian, which underestimates the interference near the stereo subcarrier.</source>
      <translation>Опубликованные значения взяты из GE06, у Носова и Сартакова для DVB-T2 и из МСЭ-R BS.412 для ЧМ в сельской местности; с текстами МСЭ стандарты не сверялись. Исходные данные для них известны не полностью. Напряжённости поля в BS.412 — плановые значения с учётом реальных приёмников и местного шума, и для моно и стерео они различаются всего на 6 дБ, тогда как теория даёт более 20 дБ. Защитные отношения там измерены на приёмниках; здесь же спектр помехи гауссовский, что занижает результат вблизи стереоподнесущей.</translation>
    </message>
    <message>
      <source>The range can have up to 200 steps.</source>
      <translation>До 200 шагов.</translation>
    </message>
    <message>
      <source>The rate before error correction.</source>
      <translation>До декодирования.</translation>
    </message>
    <message>
      <source>The receiving ends of the paths.</source>
      <translation>Приёмные концы трасс.</translation>
    </message>
    <message>
      <source>The receiving locations. The column rx_m, if present, gives the antenna height above ground.</source>
      <translation>Места приёмников. Высоту в точке задаёт её поле rx_m.</translation>
    </message>
    <message>
      <source>The record of the search in this layer's metadata cannot be used: {cause} Run the search again, or untick 'With the settings of its search'.</source>
      <translation>Запись о поиске в метаданных этого слоя непригодна. {cause} Повторите поиск или снимите флажок «С настройками его поиска».</translation>
    </message>
    <message>
      <source>The regions are not used, since their output is skipped.</source>
      <translation>Регионы не используются, так как их результат не запрошен.</translation>
    </message>
    <message>
      <source>The register has no stations, so nothing limits the proposal. If that is wrong, check the layer's filter and selection.</source>
      <translation>В реестре нет станций, поэтому заявку ничто не ограничивает. Если это не так, проверьте фильтр слоя и выделение.</translation>
    </message>
    <message>
      <source>The report says whether the calibration improves the predictions. To use it, choose the result as 'Calibration file' in the project settings or in an algorithm's advanced parameters, together with the same propagation model.</source>
      <translation>В отчёте сказано, улучшает ли калибровка расчёт. Чтобы применить её, укажите результат как «Файл калибровки» в настройках проекта или в дополнительных параметрах алгоритма и выберите ту же модель распространения.</translation>
    </message>
    <message>
      <source>The report says whether the target is reached, and shows cost against coverage. A region takes a minute or more, mostly for the field strengths. A price list with fewer antenna heights makes it faster.</source>
      <translation>В отчёте сказано, достигнута ли цель, и показана зависимость стоимости от покрытия. Расчёт области занимает минуту или больше, в основном из-за напряжённостей поля. С меньшим числом высот подвеса в прейскуранте он быстрее.</translation>
    </message>
    <message>
      <source>The requested ERP is permissible on every azimuth.</source>
      <translation>Заявленная ЭИМ допустима по всем азимутам.</translation>
    </message>
    <message>
      <source>The requests that were met, the spectrum used, and the interference-free share of the zones (Q).</source>
      <translation>Удовлетворённые заявки, использованный спектр и доля зон, свободная от помех (Q).</translation>
    </message>
    <message>
      <source>The resolution of a PNG, and of the rasters in a PDF.</source>
      <translation>Для PNG и для растров в PDF.</translation>
    </message>
    <message>
      <source>The result comes with a proven bound: the highest possible coverage for the given number, or the lowest possible number for the target. If the result equals the bound, it is optimal.</source>
      <translation>Вместе с результатом даётся доказанная граница: наибольшее возможное покрытие при заданном числе станций или наименьшее возможное число при заданной цели. Если результат равен ей, он оптимален.</translation>
    </message>
    <message>
      <source>The result has no margins, because they need constraints computed with a propagation model.</source>
      <translation>Запасы не приводятся: для них нужны ограничения, рассчитанные по модели.</translation>
    </message>
    <message>
      <source>The result would have {count} rows, and the limit is {limit}. Use 'Assign channels'.</source>
      <translation>Число строк составило бы {count}, а предел — {limit}. Используйте «Присвоение каналов».</translation>
    </message>
    <message>
      <source>The result, a map, the curve of cost against coverage, and the list of stations.</source>
      <translation>Результат, карта, кривая стоимости и покрытия, станции.</translation>
    </message>
    <message>
      <source>The review takes up to {limit} stations. Filter the layer.</source>
      <translation>Обзор принимает не более {limit} станций. Отфильтруйте слой.</translation>
    </message>
    <message>
      <source>The ring method needs the stations' positions, so the lowest free channel is assigned instead.</source>
      <translation>Для колец нужны координаты станций, поэтому берётся низший свободный канал.</translation>
    </message>
    <message>
      <source>The roll-off factor of the root-raised-cosine filters.</source>
      <translation>Для фильтров «корень из приподнятого косинуса».</translation>
    </message>
    <message>
      <source>The row '{row}' of '{table}' cannot be used. Each row needs a value and one of these names: {names}.</source>
      <translation>Строку «{row}» таблицы «{table}» нельзя использовать. В каждой строке нужны значение и одно из имён: {names}.</translation>
    </message>
    <message>
      <source>The run was cancelled, and gave no results.</source>
      <translation>Расчёт отменён, результатов нет.</translation>
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation>Расчёт отменён.</translation>
    </message>
    <message>
      <source>The same height is used in every cell.</source>
      <translation>Одинакова во всех ячейках.</translation>
    </message>
    <message>
      <source>The same seed gives the same plan, unless the time limit stops the search.</source>
      <translation>Одно и то же число даёт один и тот же план, если поиск не прерван по времени.</translation>
    </message>
    <message>
      <source>The same table as for 'Optimise power and mast'. By default, fictional example prices are used.</source>
      <translation>Как в алгоритме «Оптимизация мощности и высоты подвеса». По умолчанию цены вымышленные.</translation>
    </message>
    <message>
      <source>The sea floor is raised to 0 m only inside these polygons.</source>
      <translation>Область, где глубины моря поднимаются до 0.</translation>
    </message>
    <message>
      <source>The sea layer is not used: the sea is taken from QGIS's world map.</source>
      <translation>Слой моря не используется: море взято с карты мира QGIS.</translation>
    </message>
    <message>
      <source>The search assumes that a station serves nothing beyond this distance. By default 150 km, or 80 km in a territory of over 20,000 km².</source>
      <translation>Дальше поиск не рассчитывает на обслуживание. По умолчанию 150 км, а на территории больше 20 000 км² — 80 км.</translation>
    </message>
    <message>
      <source>The search found {share}%: the stations or its inputs may have changed.</source>
      <translation>Поиск дал {share}%: возможно, станции или исходные данные изменились.</translation>
    </message>
    <message>
      <source>The search is too large: there are too many channel requests, channels and kinds of constraint. Allow fewer channels, or plan one region at a time.</source>
      <translation>Заявок, каналов и видов ограничений вместе слишком много для поиска. Разрешите меньше каналов или планируйте по одному региону.</translation>
    </message>
    <message>
      <source>The search starts from their present locations.</source>
      <translation>Поиск начинается с их нынешних мест.</translation>
    </message>
    <message>
      <source>The search used '{path}' for '{label}', which was not found. Restore the file, put it into the project's folder, or run the search again.</source>
      <translation>Не найден файл «{path}», который поиск использовал для параметра «{label}». Верните его на место, положите в папку проекта или повторите поиск.</translation>
    </message>
    <message>
      <source>The search used {names} for '{label}', which was not found, or no longer has the same features. Add it to the project under the same name and with no filter, or run the search again.</source>
      <translation>Для параметра «{label}» поиск использовал {names}, но этого слоя больше нет или в нём другие объекты. Добавьте его в проект под тем же именем и без фильтра или повторите поиск.</translation>
    </message>
    <message>
      <source>The search uses the chosen propagation model. Only models that use terrain profiles, such as ITU-R P.1812, account for terrain shadowing. Without terrain, all sites are equally good.</source>
      <translation>Поиск ведётся по выбранной модели распространения. Тени рельефа учитывают только МСЭ-R P.1812 и другие модели, использующие профиль трассы. Без рельефа все площадки равноценны.</translation>
    </message>
    <message>
      <source>The served area reaches the edge of the map's data, so it may really be larger. Compute the map to a greater distance, or add the missing terrain.</source>
      <translation>Обслуживаемая территория кончается там же, где данные карты, и может быть больше. Увеличьте дальность карты или добавьте недостающий рельеф.</translation>
    </message>
    <message>
      <source>The service of the new stations, and of existing stations that have none.</source>
      <translation>Служба новых станций и тех существующих, у которых она не указана.</translation>
    </message>
    <message>
      <source>The service radius divided by the distance to the radio horizon.</source>
      <translation>Отношение радиуса к расстоянию до радиогоризонта.</translation>
    </message>
    <message>
      <source>The service sets the minimum field strength and the default channel raster.</source>
      <translation>Задаёт минимальную напряжённость поля и обычную сетку частот.</translation>
    </message>
    <message>
      <source>The service zones of the plan. They can be used directly in 'Spectrum fees'.</source>
      <translation>Зоны обслуживания плана. Без изменений подходят для алгоритма «Плата за спектр».</translation>
    </message>
    <message>
      <source>The service zones of the stations before they were moved.</source>
      <translation>Зоны обслуживания станций в исходном виде.</translation>
    </message>
    <message>
      <source>The share of each zone, from 0 to 1, that must be free of interference. With 0, it is reported but not required.</source>
      <translation>Доля каждой зоны, где должен сохраняться приём. При 0 значение Q только выводится.</translation>
    </message>
    <message>
      <source>The share of its radius that a service zone may lose to any one interferer. For example, 0.08 is 8%.</source>
      <translation>Доля радиуса, которую зона обслуживания может потерять из-за любой одной мешающей станции. Например, 0.08 — это 8%.</translation>
    </message>
    <message>
      <source>The share of the population, or of the area, that must be served at the lowest cost.</source>
      <translation>Доля спроса или площади, которую нужно обслужить с наименьшими затратами.</translation>
    </message>
    <message>
      <source>The sheet has a title, a legend, a scale bar and borders. Under the map it says how each layer was computed, with its cautions.</source>
      <translation>На листе есть заголовок, легенда, масштабная линейка и границы. Под картой указано, как рассчитан каждый слой, и приведены предупреждения.</translation>
    </message>
    <message>
      <source>The shortest distance between stations whose channels differ by 0, 1, 2 and so on.</source>
      <translation>Между ближайшими станциями, чьи каналы отличаются на 0, 1, 2…</translation>
    </message>
    <message>
      <source>The slope with distance reached its limit of {slope:+.0f} dB per decade: the measurements do not fall with distance as the model does. Check the station's position, and that it is the station that was measured.</source>
      <translation>Наклон по расстоянию достиг предела {slope:+.0f} дБ на декаду: измерения убывают с расстоянием не так, как в модели. Проверьте координаты станции и то, что измерялась именно она.</translation>
    </message>
    <message>
      <source>The smallest cluster that gives at least this distance is used.</source>
      <translation>Берётся наименьший кластер, который его обеспечивает.</translation>
    </message>
    <message>
      <source>The source does not report the sizes of its tiles, and the limit was reached. Increase 'Download limit, MB'.</source>
      <translation>Источник не сообщает размеры тайлов, а предел уже достигнут. Увеличьте «Наибольший объём загрузки, МБ».</translation>
    </message>
    <message>
      <source>The source has no tile for {tiles}, where QGIS's world map has land. The result has no data there. Check the source, or add other terrain for that land.</source>
      <translation>В источнике нет тайлов {tiles}, хотя на карте мира QGIS там суша. В результате там нет данных. Проверьте источник или добавьте для этой суши другой рельеф.</translation>
    </message>
    <message>
      <source>The source has no tile in this extent. Check the extent, its CRS and the source.</source>
      <translation>У источника нет тайлов в этом охвате. Проверьте охват, его систему координат и источник.</translation>
    </message>
    <message>
      <source>The source must be a plain http or https address. Correct it, or leave it empty.</source>
      <translation>Источник должен быть обычным адресом http или https. Исправьте его или оставьте пустым.</translation>
    </message>
    <message>
      <source>The spectrum available to the whole network.</source>
      <translation>Спектр, доступный всей сети.</translation>
    </message>
    <message>
      <source>The spectrum resource is bandwidth × weighted area × share of the year on air × station weight. The fee is the unit price × the resource. An empty time_share or weight counts as 1. An empty bandwidth (bw_mhz) is taken from the station's service.</source>
      <translation>Спектральный ресурс = ширина полосы × взвешенная площадь × доля года в эфире × вес станции. Плата = цена за единицу × ресурс. Пустые time_share и weight считаются равными 1, а пустая ширина полосы (bw_mhz) берётся по службе станции.</translation>
    </message>
    <message>
      <source>The standard deviation.</source>
      <translation>Стандартное отклонение.</translation>
    </message>
    <message>
      <source>The standard deviation. For indoor reception, include that of the building entry loss.</source>
      <translation>Стандартное отклонение; внутри зданий — вместе с разбросом потерь на проникновение.</translation>
    </message>
    <message>
      <source>The station's share of its network's fee, in proportion to in_km2</source>
      <translation>Доля станции в плате её сети, пропорциональная in_km2</translation>
    </message>
    <message>
      <source>The stations are not moved. The ERP is computed from the transmitter power, the antenna gain (gain_dbd) and the feeder loss (loss_db). A station with fixed = 1 keeps its equipment, at no cost.</source>
      <translation>Станции остаются на месте. ЭИМ — это мощность передатчика с учётом gain_dbd и loss_db станции. Станция с fixed = 1 сохраняет своё оборудование, без затрат.</translation>
    </message>
    <message>
      <source>The stations need no power or antenna height yet.</source>
      <translation>Мощность и высота подвеса им пока не нужны.</translation>
    </message>
    <message>
      <source>The stations need the same data as for 'Service zones'. They can be broadcasting or land mobile stations, or of any service with a known radius (radius_km). A station with fixed = 1 keeps its location and power, but still adds coverage and interference. Antennas keep their azimuth.</source>
      <translation>Станциям нужно то же, что для алгоритма «Зоны обслуживания»; подходят вещание, сухопутная подвижная служба и любая служба с radius_km. Станция с fixed = 1 сохраняет место и мощность, но по-прежнему обслуживает и создаёт помехи. Направление антенн не меняется.</translation>
    </message>
    <message>
      <source>The stations that they replace are left out: {names}.</source>
      <translation>Заменяемые ими станции не учитываются: {names}.</translation>
    </message>
    <message>
      <source>The stations with their new heights and powers, the distance moved, the mean radius, the coverage probability (ρ) and the main interferer.</source>
      <translation>Станции с новыми высотами и мощностями, расстоянием переноса, средним радиусом, вероятностью охвата (ρ) и главным источником помех.</translation>
    </message>
    <message>
      <source>The stations' services have different propagation models, and a calibration applies to only one. Set 'Propagation model'.</source>
      <translation>У служб этих станций разные модели, а калибровка делается для одной. Задайте параметр «Модель распространения».</translation>
    </message>
    <message>
      <source>The stereo audio bandwidth must be below the 19 kHz pilot tone. Lower the audio bandwidth.</source>
      <translation>Полоса стереозвука должна кончаться ниже пилот-тона, 19 кГц. Уменьшите полосу звука.</translation>
    </message>
    <message>
      <source>The strongest interferers are listed first.</source>
      <translation>Начиная с самой сильной.</translation>
    </message>
    <message>
      <source>The summed interference is not checked. {cause}</source>
      <translation>Суммарная помеха не проверена. {cause}</translation>
    </message>
    <message>
      <source>The summed interference is not checked: that needs constraints computed with a propagation model. Run 'Interference' to check it.</source>
      <translation>Суммарная помеха не проверена: для этого нужны ограничения по модели. Запустите для этого «Расчёт помех».</translation>
    </message>
    <message>
      <source>The symbol rate × (1 + roll-off factor).</source>
      <translation>Символьная скорость × (1 + коэффициент скругления).</translation>
    </message>
    <message>
      <source>The system sets the default values of the other parameters.</source>
      <translation>Система задаёт значения остальных параметров по умолчанию.</translation>
    </message>
    <message>
      <source>The table has two rows for '{name}'. Remove one.</source>
      <translation>В таблице две строки для «{name}». Удалите одну.</translation>
    </message>
    <message>
      <source>The table lists each affected foreign country, with the highest field strength on its border. It also lists each other station that is inside the zone and close in frequency. The margin is the field strength minus the trigger field strength.</source>
      <translation>В таблице перечислены затронутые иностранные государства, с наибольшей напряжённостью поля на их границе, и другие станции в зоне, близкие по частоте. Запас — это напряжённость поля за вычетом пороговой.</translation>
    </message>
    <message>
      <source>The table lists {count} of the {total} stations that are close enough in frequency and distance to interfere. The rise of the usable field strength and the lost coverage are caused by the proposal. The nuisance field strength is what each station causes at the edge of the proposal's zone.</source>
      <translation>Показано станций, достаточно близких по частоте и расстоянию: {count} из {total}. Рост используемой напряжённости поля и потерю покрытия вызывает заявленная станция. Мешающее поле — это помеха от каждой станции на границе зоны заявленной.</translation>
    </message>
    <message>
      <source>The table lists {count} of {total} stations, starting with those that lose the most coverage. The usable field strength and the coverage probability are the worst values on the edge of the zone.</source>
      <translation>Показано станций: {count} из {total}, начиная с теряющих больше всего. Используемая напряжённость поля и вероятность охвата — худшие на границе зоны.</translation>
    </message>
    <message>
      <source>The table shows the first {shown} of {count} rows. Save the output layers to get them all.</source>
      <translation>В таблице показаны первые строки: {shown} из {count}. Чтобы получить все, сохраните выходные слои.</translation>
    </message>
    <message>
      <source>The target of {target:g}% cannot be reached: even the most powerful transmitter on the tallest mast at each of {sites} sites covers only {reached:.2f}%. Lower the target, or give more sites, more powerful transmitters, taller masts or a higher antenna gain.</source>
      <translation>Цель {target:g}% недостижима: самый мощный передатчик на самой высокой мачте на каждой из площадок (их {sites}) обслуживает {reached:.2f}%. Снизьте цель или задайте больше площадок, более мощные передатчики, более высокие мачты или большее усиление антенны.</translation>
    </message>
    <message>
      <source>The target of {target:g}% is reached.</source>
      <translation>Цель {target:g}% достигнута.</translation>
    </message>
    <message>
      <source>The target of {target:g}% was not reached. This is the best plan found, with {share:.2f}%.</source>
      <translation>Цель {target:g}% не достигнута. Это ближайший найденный план, с покрытием {share:.2f}%.</translation>
    </message>
    <message>
      <source>The tariff</source>
      <translation>Тариф</translation>
    </message>
    <message>
      <source>The tariff '{path}' has no expression. Add a row with a service, such as fm, and its expression.</source>
      <translation>В тарифе «{path}» нет ни одного выражения. Добавьте строку со службой, например fm, и её выражением.</translation>
    </message>
    <message>
      <source>The tariff '{path}' lacks {items}. Add a row for each.</source>
      <translation>В тарифе «{path}» не хватает пунктов: {items}. Добавьте строку для каждого.</translation>
    </message>
    <message>
      <source>The terrain covers 15 km around every station ({count} checked). Maps and zones that follow the terrain need it as far as they reach.</source>
      <translation>Рельеф покрывает 15 км вокруг каждой станции (проверено: {count}). Для карт и зон по профилям трасс он нужен на всю их дальность.</translation>
    </message>
    <message>
      <source>The terrain covers no station. {cause}</source>
      <translation>Рельеф не покрывает ни одной станции. {cause}</translation>
    </message>
    <message>
      <source>The terrain does not cover the territory. Add the missing terrain tiles, and check the CRS of both layers.</source>
      <translation>Рельеф не покрывает территорию. Добавьте её тайлы и проверьте обе системы координат.</translation>
    </message>
    <message>
      <source>The terrain is assumed to be flat land.</source>
      <translation>На ровной суше.</translation>
    </message>
    <message>
      <source>The terrain is missing for {share:.2f}% of the demand, so the target of {target:g}% cannot be reached. Add the missing tiles, or lower the target.</source>
      <translation>Под {share:.2f}% спроса нет рельефа, поэтому цель {target:g}% недостижима. Добавьте недостающие тайлы или снизьте цель.</translation>
    </message>
    <message>
      <source>The terrain is missing for {share:.2f}% of the demand. Add the missing tiles.</source>
      <translation>Под {share:.2f}% спроса нет рельефа. Добавьте недостающие тайлы.</translation>
    </message>
    <message>
      <source>The terrain leaves shadows that no realistic power can fill, so the whole area cannot be served. Set 'Target coverage for minimum power' below 100%, or give the demand as points.</source>
      <translation>Рельеф оставляет тени, которые не заполнить разумной мощностью, поэтому обслужить всю площадь нельзя. Задайте «Требуемый охват при наименьшей мощности» ниже 100% или укажите спрос точками.</translation>
    </message>
    <message>
      <source>The terrain was recognised by its name.</source>
      <translation>Рельеф распознан по имени слоя.</translation>
    </message>
    <message>
      <source>The terrain was taken by its name, since Project settings have none.</source>
      <translation>Рельеф выбран по названию слоя, так как в настройках проекта он не задан.</translation>
    </message>
    <message>
      <source>The terrain's cells are too narrow here, as near a pole. Reproject it to a local CRS.</source>
      <translation>Ячейки рельефа здесь слишком узкие, как у полюса. Перепроецируйте его в местную систему координат.</translation>
    </message>
    <message>
      <source>The territory encloses no area. Draw it as a polygon.</source>
      <translation>У территории нулевая площадь. Нарисуйте её полигоном.</translation>
    </message>
    <message>
      <source>The tile {tile} could not be downloaded: {cause}. Check the connection, QGIS's proxy settings and the source, and run again. The tiles downloaded so far are kept.</source>
      <translation>Не удалось загрузить тайл {tile}: {cause}. Проверьте соединение, настройки прокси в QGIS и источник и запустите снова. Уже загруженные тайлы сохранены.</translation>
    </message>
    <message>
      <source>The time limit of {limit:g} s stopped the search. This is the best plan so far. A longer search may find a better one, and the same seed may not reproduce this plan.</source>
      <translation>Поиск прерван по времени ({limit:g} с). Это лучший из найденных планов: за большее время может найтись лучше, а то же начальное число может его не повторить.</translation>
    </message>
    <message>
      <source>The total power is the sum of the transmitter powers (power_w). For a station without one, its ERP is used.</source>
      <translation>Суммируется power_w, если оно есть у станции, иначе ЭИМ.</translation>
    </message>
    <message>
      <source>The transmitter power is increased to compensate for it.</source>
      <translation>Передатчик должен их компенсировать.</translation>
    </message>
    <message>
      <source>The tropospheric nuisance field strength is the one exceeded for this percentage of time, usually 1 or 10.</source>
      <translation>Тропосферная мешающая напряжённость поля превышается в течение этого процента времени, обычно 1 или 10.</translation>
    </message>
    <message>
      <source>The universal model of hexagons is used.</source>
      <translation>Используется универсальная модель из шестиугольников.</translation>
    </message>
    <message>
      <source>The usable field strength (Eu) is given at the test point where it rises most. The table lists {count} of the {total} stations that the proposal affects.</source>
      <translation>Используемая напряжённость поля (Eu) дана в контрольной точке, где она растёт сильнее всего. Показано станций: {count} из {total}, на которые влияют планируемые.</translation>
    </message>
    <message>
      <source>The usable field strength of existing stations rises by at most {rise:.2f} dB.</source>
      <translation>Наибольший рост используемой напряжённости поля у существующих станций — {rise:.2f} дБ.</translation>
    </message>
    <message>
      <source>The utilisation factor must increase from its minimum to its maximum in at most {limit} steps.</source>
      <translation>Коэффициент использования должен возрастать от наименьшего к наибольшему, а число шагов — не превышать {limit}.</translation>
    </message>
    <message>
      <source>The value for the lowest 1 km of the atmosphere. Read it from the map in the Recommendation.</source>
      <translation>В нижнем километре атмосферы, по карте из Рекомендации.</translation>
    </message>
    <message>
      <source>The value required at the edge of the service zone.</source>
      <translation>Значение, требуемое на границе зоны обслуживания.</translation>
    </message>
    <message>
      <source>The wanted field strength is always computed for 50% of the time. Leave the time percentage (TIME_PCT) at 50, and set the time percentage for tropospheric interference (TROPO_TIME_PCT) instead.</source>
      <translation>Полезное поле всегда берётся для 50% времени. Оставьте процент времени (TIME_PCT) равным 50 и задайте процент времени для тропосферной помехи (TROPO_TIME_PCT).</translation>
    </message>
    <message>
      <source>The wanted field strength minus the usable field strength, in dB, for the best server.</source>
      <translation>Разность полезной и используемой напряжённости поля в дБ для лучшей станции.</translation>
    </message>
    <message>
      <source>The whole zone gets the weight of the category that holds its largest part. This is usual for the very large zones of aeronautical and radar stations.</source>
      <translation>Вся зона получает вес категории, в которой лежит её наибольшая часть. Обычно так делают для очень больших зон воздушных и радиолокационных станций.</translation>
    </message>
    <message>
      <source>The whole zone takes the category of its largest part.</source>
      <translation>Вся зона относится к категории её наибольшей части.</translation>
    </message>
    <message>
      <source>The zones are being computed…</source>
      <translation>Идёт расчёт зон…</translation>
    </message>
    <message>
      <source>The {count} columns '{first}' to '{last}' are used for {name} by azimuth.</source>
      <translation>Столбцы от «{first}» до «{last}» (всего {count}) используются как {name} по азимутам.</translation>
    </message>
    <message>
      <source>Theoretical bound</source>
      <translation>Граница оптимума</translation>
    </message>
    <message>
      <source>Theoretical bound for the objective</source>
      <translation>Теоретическая граница для критерия</translation>
    </message>
    <message>
      <source>Theoretical bound on the coverage or the power</source>
      <translation>Граница оптимума по покрытию или мощности</translation>
    </message>
    <message>
      <source>Theoretical bound: maximum coverage or minimum number of stations</source>
      <translation>Граница: наибольшее покрытие или наименьшее число станций</translation>
    </message>
    <message>
      <source>Theoretical bound: minimum cost, or maximum coverage with a budget</source>
      <translation>Граница: наименьшая стоимость, а при бюджете — наибольшее покрытие</translation>
    </message>
    <message>
      <source>Theoretical studies</source>
      <translation>Теоретические исследования</translation>
    </message>
    <message>
      <source>There are more than {limit} violations. Select fewer stations.</source>
      <translation>Число нарушений больше {limit}. Выделите меньше станций.</translation>
    </message>
    <message>
      <source>There are no stations to check the terrain against.</source>
      <translation>Нет станций, для которых можно проверить рельеф.</translation>
    </message>
    <message>
      <source>There are too few free channels. Make more channels available, or lower the target.</source>
      <translation>Свободных каналов слишком мало. Добавьте каналы или снизьте цель.</translation>
    </message>
    <message>
      <source>There are {count} candidate sites, and the limit is {limit}. Select fewer, or let the stations move freely.</source>
      <translation>Возможных площадок: {count}, а предел — {limit}. Выделите меньше или разрешите станциям перемещаться свободно.</translation>
    </message>
    <message>
      <source>There are {count} candidate sites, and the limit is {limit}. Select fewer.</source>
      <translation>Возможных площадок {count}, а предел — {limit}. Выберите меньше.</translation>
    </message>
    <message>
      <source>There are {count} channel requests, and the limit is {limit}. Check the column demand, or select fewer stations.</source>
      <translation>Заявок: {count}, а предел — {limit}. Проверьте столбец demand или выделите меньше станций.</translation>
    </message>
    <message>
      <source>There are {count} paths between stations and points, and the limit is {limit}. Select fewer stations or points, or use only each point's nearest station.</source>
      <translation>Пар «станция — точка»: {count}, а предел числа трасс — {limit}. Выделите меньше или берите для каждой точки ближайшую станцию.</translation>
    </message>
    <message>
      <source>There are {count} stations to choose from, and the limit is {limit}. Select fewer.</source>
      <translation>Станций для выбора: {count}, а предел — {limit}. Выделите меньше.</translation>
    </message>
    <message>
      <source>There are {count} stations, and the limit is {limit}. Plan them in parts.</source>
      <translation>Станций: {count}, а предел — {limit}. Планируйте их по частям.</translation>
    </message>
    <message>
      <source>There are {count} stations, and the limit with this model is {limit}. Select one band or one region.</source>
      <translation>Станций: {count}, а предел для этой модели — {limit}. Выделите один диапазон или один регион.</translation>
    </message>
    <message>
      <source>There are {stations} stations to place, and only {sites} distinct candidate sites outside the excluded areas. Add sites, or fix or remove stations.</source>
      <translation>Станций для размещения: {stations}, а разных возможных площадок вне запретных областей только {sites}. Добавьте площадки либо закрепите или удалите станции.</translation>
    </message>
    <message>
      <source>There is a caution for {count} of {total} ({names}). For example: {text}</source>
      <translation>Предупреждение у {count} из {total} ({names}). Например: {text}</translation>
    </message>
    <message>
      <source>There is a line of sight, but less than 0.6 of the first Fresnel zone is clear.</source>
      <translation>Прямая видимость есть, но свободно менее 0.6 первой зоны Френеля.</translation>
    </message>
    <message>
      <source>There is enough terrain at only {count} of the sites tried, for {wanted} stations. Add terrain tiles that extend 15 km beyond the sites.</source>
      <translation>Рельефа хватает лишь на {count} из проверенных площадок, а станций {wanted}. Добавьте тайлы, выходящие на 15 км за площадки.</translation>
    </message>
    <message>
      <source>There is no example tariff '{name}'. Choose one of: {names}.</source>
      <translation>Примера тарифа «{name}» нет. Выберите один из следующих: {names}.</translation>
    </message>
    <message>
      <source>There is no map: the results are empty, or too far apart for one.</source>
      <translation>Карты нет: результаты пусты или слишком далеки друг от друга для одной карты.</translation>
    </message>
    <message>
      <source>There is no request. Give new stations, or leave a station's channel and freq_mhz empty.</source>
      <translation>Заявок нет. Задайте новые станции или оставьте у станции пустыми channel и freq_mhz.</translation>
    </message>
    <message>
      <source>There is no result for {count} of {total} ({names}). For example: {text}</source>
      <translation>Нет результата у {count} из {total} ({names}). Например: {text}</translation>
    </message>
    <message>
      <source>There is no site for a station. Check the candidate sites and the excluded areas, and that the terrain extends 15 km beyond the sites.</source>
      <translation>Для станции нет ни одной площадки. Проверьте возможные площадки и запретные области, а также что рельеф простирается на 15 км за площадки.</translation>
    </message>
    <message>
      <source>There is no terrain here.
Choose it in Project settings.</source>
      <translation>Здесь нет данных о рельефе.
Выберите рельеф в настройках проекта.</translation>
    </message>
    <message>
      <source>There is nothing to cover. Give a territory or a demand layer.</source>
      <translation>Обслуживать нечего. Задайте территорию или спрос.</translation>
    </message>
    <message>
      <source>There is nothing to draw. Pick a raster file, or a layer that has geometries.</source>
      <translation>На карте нечего показать. Выберите растровый файл или слой с геометрией.</translation>
    </message>
    <message>
      <source>There is nothing to place. Give stations, or type a number of new stations.</source>
      <translation>Размещать нечего. Укажите станции или введите число новых станций.</translation>
    </message>
    <message>
      <source>There may be too few channels. Even at the highest power the target needs about {stations} stations, and the number of available channels is {channels}. Stations that share a channel interfere, which raises the cost and can make the target unreachable. Give more channels, or for a digital service choose a single-frequency network.</source>
      <translation>Каналов может не хватить. Даже самых мощных станций для цели нужно около {stations}, а доступных каналов — {channels}. Станции на одном канале мешают друг другу, что повышает стоимость и может сделать цель недостижимой. Добавьте каналы или, для цифровой службы, выберите одночастотную сеть.</translation>
    </message>
    <message>
      <source>These are the existing stations, which must be protected.</source>
      <translation>Это существующие станции, которые нужно защитить.</translation>
    </message>
    <message>
      <source>These are the sites to choose from.</source>
      <translation>Площадки, из которых делается выбор.</translation>
    </message>
    <message>
      <source>These columns were written as items, but are not known to RadioZones: {names}. Rename any that is not an item of a notice.</source>
      <translation>Эти столбцы записаны как элементы, но здесь неизвестны: {names}. Переименуйте те, которые не являются элементами заявки МСЭ.</translation>
    </message>
    <message>
      <source>These existing stations could not be computed, so they are not protected and their interference is left out: {names}. Correct the errors that the log lists for them.</source>
      <translation>Эти существующие станции не удалось рассчитать, поэтому они не защищены, а их помехи не учтены: {names}. Исправьте то, что сказано о них в журнале.</translation>
    </message>
    <message>
      <source>These existing stations share a band with a new station, and the preset tables have no protection ratio for them: {names}. Type a protection ratio, or give other channels.</source>
      <translation>Эти существующие станции делят полосу с новой, а защитного отношения для них в таблицах нет: {names}. Введите его или задайте другие каналы.</translation>
    </message>
    <message>
      <source>These files cannot be read as rasters: {names}. Choose elevation files, such as GeoTIFF or SRTM tiles.</source>
      <translation>Эти файлы не читаются как растры: {names}. Выберите файлы высот, например GeoTIFF или тайлы SRTM.</translation>
    </message>
    <message>
      <source>These files have not been tested with the ITU's validation software. Validate the notices with the Bureau's software before you send them.</source>
      <translation>Ни один файл не проходил через программу проверки МСЭ. Перед отправкой проверьте заявки программами Бюро.</translation>
    </message>
    <message>
      <source>These fill every dialog and the review panel, and are saved with the project.</source>
      <translation>Эти значения подставляются во все диалоги и в панель обзора и сохраняются с проектом.</translation>
    </message>
    <message>
      <source>These fixed stations have another service or are outside the territory, so their coverage is not counted: {names}.</source>
      <translation>Эти закреплённые станции относятся к другой службе или стоят вне территории, поэтому обслуживающими не считаются: {names}.</translation>
    </message>
    <message>
      <source>These fixed stations have too low a coverage probability because of other fixed stations alone, so no move can correct it: {names}. The search only kept it from falling further.</source>
      <translation>У этих закреплённых станций вероятность охвата слишком мала уже из-за других закреплённых, и переносами этого не исправить: {names}. Поиск лишь не дал ей снизиться дальше.</translation>
    </message>
    <message>
      <source>These items from the header of an imported file may not be valid for this file, and were left out: {items}. Enter the valid ones in 'Further items'.</source>
      <translation>Эти элементы заголовка импортированного файла могут быть неверны для нового и не записаны: {items}. Введите верные в дополнительных элементах.</translation>
    </message>
    <message>
      <source>These layers have no record of how they were made.</source>
      <translation>В этих слоях нет сведений о том, как они получены.</translation>
    </message>
    <message>
      <source>These limits protect only the stations that could be examined.</source>
      <translation>Эти ограничения защищают только те станции, которые удалось проверить.</translation>
    </message>
    <message>
      <source>These sites are used instead of automatically found hilltops. A value in the column mast_m means an existing mast of that height.</source>
      <translation>Они заменяют вершины. На площадке с mast_m есть существующая мачта такой высоты.</translation>
    </message>
    <message>
      <source>These stations have the network's service and are in the territory, but their coverage is not counted: {names}. If they belong to the network, set fixed to 1.</source>
      <translation>Эти станции относятся к той же службе и стоят на территории, но их охват не учитывается: {names}. Если они входят в сеть, задайте fixed = 1.</translation>
    </message>
    <message>
      <source>These stations, including foreign ones, cause interference and are protected. A station in the territory with fixed = 1 and the same service also adds to the coverage. Their masts in the territory can be shared.</source>
      <translation>Они создают помехи и защищаются, в том числе зарубежные. Станция на территории с fixed = 1 и той же службой ещё и обслуживает. Их мачты на территории можно использовать совместно.</translation>
    </message>
    <message>
      <source>These values need a cluster size of {size}, and the limit is {limit}. Choose a larger radius, or a shorter reuse distance.</source>
      <translation>Для этого нужен кластер размерностью {size}, а предел — {limit}. Выберите больший радиус или меньшее расстояние.</translation>
    </message>
    <message>
      <source>This QGIS cannot be asked to open its modeller. Save the model, and open the file there</source>
      <translation>В этой версии QGIS редактор моделей нельзя открыть из модуля. Сохраните модель и откройте файл в редакторе</translation>
    </message>
    <message>
      <source>This QGIS has Python packages that are too old for RadioZones: {packages}. Update them with the tool that installed QGIS, or install a newer QGIS.</source>
      <translation>В этой установке QGIS пакеты Python слишком стары для RadioZones: {packages}. Обновите их тем же средством, которым установлена QGIS, или установите более новую QGIS.</translation>
    </message>
    <message>
      <source>This QGIS lacks its world map, '{path}'. Install QGIS again.</source>
      <translation>В этой установке QGIS нет карты мира «{path}». Переустановите QGIS.</translation>
    </message>
    <message>
      <source>This is a coarse answer, without the interference after the change. It is being refined.</source>
      <translation>Это грубая оценка, без учёта помех после изменения. Она уточняется.</translation>
    </message>
    <message>
      <source>This is a coarse answer. It is being refined.</source>
      <translation>Это грубая оценка. Она уточняется.</translation>
    </message>
    <message>
      <source>This is the highest coverage found within the budget of {budget:.10g}.</source>
      <translation>Это наибольшее покрытие, найденное в пределах бюджета {budget:.10g}.</translation>
    </message>
    <message>
      <source>This layer cannot be edited. Export it as a GeoPackage, and review that.</source>
      <translation>Этот слой нельзя редактировать. Экспортируйте его в GeoPackage и откройте в обзоре копию.</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Этот план</translation>
    </message>
    <message>
      <source>This plan is rejected: an existing station's usable field strength rises by {rise:.2f} dB.</source>
      <translation>План отклонён: используемая напряжённость поля существующей станции возрастает на {rise:.2f} дБ.</translation>
    </message>
    <message>
      <source>This project has no saved reports yet</source>
      <translation>В этом проекте ещё нет сохранённых отчётов</translation>
    </message>
    <message>
      <source>This system does not use these parameters: {names}.</source>
      <translation>Эта система не использует параметры: {names}.</translation>
    </message>
    <message>
      <source>This tariff is an example, and not current law. {text}</source>
      <translation>Этот тариф — пример, а не действующая норма. {text}</translation>
    </message>
    <message>
      <source>This triad gives no rhombus: the co-channel distance is {share:.0%} of √N R0.</source>
      <translation>Эта триада не даёт ромба: расстояние совмещённого канала составляет {share:.0%} от √N R0.</translation>
    </message>
    <message>
      <source>Tiles</source>
      <translation>Тайлов</translation>
    </message>
    <message>
      <source>Tiles to download: {count} ({size:.1f} MB). Tiles in the cache: {cached}. Sea tiles: {sea}.</source>
      <translation>Нужно загрузить тайлов: {count}, {size:.1f} МБ. В кэше: {cached}. Море: {sea}.</translation>
    </message>
    <message>
      <source>Time limit of the search, s</source>
      <translation>Предельное время поиска, с</translation>
    </message>
    <message>
      <source>Time probability, %</source>
      <translation>Время обслуживания, %</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <source>To change the heights, copy the table clutter_*.csv into your presets folder.</source>
      <translation>Чтобы изменить высоты, скопируйте таблицу clutter_*.csv в свою папку справочников.</translation>
    </message>
    <message>
      <source>To download them, increase 'Download limit, MB'.</source>
      <translation>Чтобы загрузить их, увеличьте «Наибольший объём загрузки, МБ».</translation>
    </message>
    <message>
      <source>To each point from its nearest station</source>
      <translation>До каждой точки от ближайшей станции</translation>
    </message>
    <message>
      <source>To take terrain shadows into account, set 'Propagation model' to ITU-R P.1812.</source>
      <translation>Чтобы планировать с учётом теней рельефа, выберите в параметре «Модель распространения» МСЭ-R P.1812.</translation>
    </message>
    <message>
      <source>To test a new station, set its column proposed to 1. The table of impacts then shows its effect on each other station. An increase of the usable field strength of up to 0.5 dB is accepted. If it modifies an existing station, put that station's id in the column replaces.</source>
      <translation>Задайте proposed = 1 для новой станции. Тогда таблица влияния покажет, как она действует на каждую из остальных: допустим рост используемой напряжённости поля до 0,5 дБ. Если она изменяет существующую станцию, запишите id той станции в replaces.</translation>
    </message>
    <message>
      <source>To validate the fit, each route is left out in turn. Without this column, blocks of the area are left out instead.</source>
      <translation>Для проверки поочерёдно исключаются целые маршруты, а без этого столбца — участки местности.</translation>
    </message>
    <message>
      <source>Together they occupy {total:g} MHz, between {low:g} and {high:g} MHz.</source>
      <translation>Вместе они занимают {total:g} МГц, в пределах от {low:g} до {high:g} МГц.</translation>
    </message>
    <message>
      <source>Too few channels are free: the existing stations interfere on all of them, or must be protected on them, so the coverage can be at most {reached:.2f}%. Give more channels, lower the target, or accept a higher rise of the usable field strength.</source>
      <translation>Свободных каналов слишком мало: на всех каналах существующие станции создают помехи или требуют защиты, и достижимо не более {reached:.2f}%. Добавьте каналы, снизьте цель или допустите больший рост используемой напряжённости поля.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Итого</translation>
    </message>
    <message>
      <source>Total bandwidth, MHz</source>
      <translation>Полоса частот, МГц</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Общие затраты</translation>
    </message>
    <message>
      <source>Total of the fees</source>
      <translation>Общая сумма платы</translation>
    </message>
    <message>
      <source>Total power, W</source>
      <translation>Суммарная мощность, Вт</translation>
    </message>
    <message>
      <source>Total to be served: {amount}</source>
      <translation>Нужно обслужить: {amount}</translation>
    </message>
    <message>
      <source>Towns</source>
      <translation>Населённые пункты</translation>
    </message>
    <message>
      <source>Transmitter power, W</source>
      <translation>Мощность передатчика, Вт</translation>
    </message>
    <message>
      <source>Transmitters</source>
      <translation>Передатчики</translation>
    </message>
    <message>
      <source>Treat a height of 0 as a real height</source>
      <translation>Считать 0 настоящей высотой</translation>
    </message>
    <message>
      <source>Treat it as sea level</source>
      <translation>Считать уровнем моря</translation>
    </message>
    <message>
      <source>Treat lines as two-way links</source>
      <translation>Считать линии двусторонними связями</translation>
    </message>
    <message>
      <source>Triad</source>
      <translation>Триада</translation>
    </message>
    <message>
      <source>Triad: {triad}.</source>
      <translation>Триада: {triad}.</translation>
    </message>
    <message>
      <source>Trigger field strength used, dB(µV/m)</source>
      <translation>Принятая пороговая напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Trigger field strength, dB(µV/m)</source>
      <translation>Пороговая напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Try a cluster size of {size}.</source>
      <translation>Попробуйте размерность {size}.</translation>
    </message>
    <message>
      <source>Try hilltops as well as the candidate sites</source>
      <translation>Пробовать вершины наряду с возможными площадками</translation>
    </message>
    <message>
      <source>Turn them off on a crowded map.</source>
      <translation>Отключите их, если карта перегружена.</translation>
    </message>
    <message>
      <source>Turn this off if frequencies will be assigned later. The coverage probability (ρ) is then reported but not required.</source>
      <translation>Отключите, если частоты будут присвоены позже. Тогда ρ только выводится.</translation>
    </message>
    <message>
      <source>Two co-channel stations are actually only {km:.1f} km apart.</source>
      <translation>На местности между двумя станциями на одном канале всего {km:.1f} км.</translation>
    </message>
    <message>
      <source>Type of violation</source>
      <translation>Вид нарушения</translation>
    </message>
    <message>
      <source>UTF-8 keeps every letter. The Bureau's software may need ISO-8859-1, which has Western European letters only.</source>
      <translation>UTF-8 сохраняет все буквы. Программам Бюро может требоваться ISO-8859-1, где есть только западноевропейские буквы.</translation>
    </message>
    <message>
      <source>Uncalibrated</source>
      <translation>Без калибровки</translation>
    </message>
    <message>
      <source>Uncalibrated field strength, dB(µV/m)</source>
      <translation>Напряжённость поля до калибровки, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Under the noise floor</source>
      <translation>Ниже уровня шума</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <source>Unit of antenna gain</source>
      <translation>Единица усиления антенны</translation>
    </message>
    <message>
      <source>Unit of bandwidth</source>
      <translation>Единица ширины полосы</translation>
    </message>
    <message>
      <source>Unit of frequency</source>
      <translation>Единица частоты</translation>
    </message>
    <message>
      <source>Unit of height</source>
      <translation>Единица высоты</translation>
    </message>
    <message>
      <source>Unit of power and ERP</source>
      <translation>Единица мощности и ЭИМ</translation>
    </message>
    <message>
      <source>Unit of terrain heights</source>
      <translation>Единица высот рельефа</translation>
    </message>
    <message>
      <source>Unit of the measurements</source>
      <translation>Единица измерений</translation>
    </message>
    <message>
      <source>Unit price</source>
      <translation>Цена за единицу</translation>
    </message>
    <message>
      <source>Unit price, per MHz·km²</source>
      <translation>Цена за единицу, за МГц·км²</translation>
    </message>
    <message>
      <source>Unit price: {price} per MHz·km².</source>
      <translation>Цена за единицу: {price} за МГц·км².</translation>
    </message>
    <message>
      <source>Unserved</source>
      <translation>Без покрытия</translation>
    </message>
    <message>
      <source>Up to 30 values, separated by commas. If you separate them by semicolons, a comma is read as a decimal mark.</source>
      <translation>До 30 значений через запятую. Если они разделены точкой с запятой, запятая считается десятичной.</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Город</translation>
    </message>
    <message>
      <source>Usable field strength after, dB(µV/m)</source>
      <translation>Используемая напряжённость поля после, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Usable field strength before, dB(µV/m)</source>
      <translation>Используемая напряжённость поля до, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Usable field strength, dB(µV/m)</source>
      <translation>Используемая напряжённость поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Use height above ground if effective heights fail</source>
      <translation>Брать высоту подвеса, если нет эффективных высот</translation>
    </message>
    <message>
      <source>Use this layer in 'Interference'. New stations have proposed = 1. The others have the increase of their usable field strength (rise_db).</source>
      <translation>Для алгоритма «Расчёт помех». У новых proposed = 1, у остальных есть rise_db.</translation>
    </message>
    <message>
      <source>Use this when you work with a selection of the stations. The stations that are left out are not protected.</source>
      <translation>Для работы с выделенными станциями. Остальные тогда не защищаются.</translation>
    </message>
    <message>
      <source>Used by dynamic programming, which is exact if all networks are kept. With 0, the number is chosen to fit the time limit.</source>
      <translation>Для динамического программирования: оно точно, если сохраняет все варианты. При 0 число подбирается по времени.</translation>
    </message>
    <message>
      <source>Used by the custom method only.</source>
      <translation>Только для своего метода.</translation>
    </message>
    <message>
      <source>Used by the propagation model.</source>
      <translation>Для модели распространения.</translation>
    </message>
    <message>
      <source>Used for each station that has no value in the column {name}.</source>
      <translation>Применяется к станциям, у которых нет значения в столбце {name}.</translation>
    </message>
    <message>
      <source>Used for land mobile and other pairs of services that are not in protection_ratio.csv. It applies to stations whose bandwidths (bw_mhz) overlap.</source>
      <translation>Для сухопутной подвижной и любых других служб, которых нет в protection_ratio.csv. Действует между станциями, полосы которых перекрываются по bw_mhz.</translation>
    </message>
    <message>
      <source>Used for numbers such as 1,200 if the rest of the file does not make it clear.</source>
      <translation>Для чисел вроде 1,200, если по остальному файлу это неясно.</translation>
    </message>
    <message>
      <source>Used for stations that lack these items. Write one on each line, or separate them with semicolons: 't_plan_entry = 1', or for one notice type 'T01.t_tran_sys = 4'.</source>
      <translation>Для станций, у которых их нет. По одному в строке или через точку с запятой: «t_plan_entry = 1» или, для одного типа заявки, «T01.t_tran_sys = 4».</translation>
    </message>
    <message>
      <source>Used for stations with no value in the column rx_m. By default, 'Receiver height' is used.</source>
      <translation>Для станций без значения в столбце rx_m. По умолчанию берётся «Высота приёмной антенны».</translation>
    </message>
    <message>
      <source>Used for values that have no unit in their heading or cell.</source>
      <translation>Для значений, у которых единица не указана ни в заголовке, ни в ячейке.</translation>
    </message>
    <message>
      <source>Used only for a station whose location is clicked on the map.</source>
      <translation>Только для станции, место которой указано на карте.</translation>
    </message>
    <message>
      <source>Used only for received power. A dipole has 2.15 dBi. The cable loss is an advanced parameter.</source>
      <translation>Для принятой мощности. У диполя 2,15 дБи. Потери в кабеле задаются в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>Used only for received power. With a preamplifier, give a negative value.</source>
      <translation>Для принятой мощности. С предусилителем они отрицательны.</translation>
    </message>
    <message>
      <source>Used only if the number of stations is not given.</source>
      <translation>Используется, если не задано число станций.</translation>
    </message>
    <message>
      <source>Used only when terrain is given.</source>
      <translation>Используется, если задан рельеф.</translation>
    </message>
    <message>
      <source>Used with 'Given distances'. Stations that are closer than this must be at least 2 channels apart.</source>
      <translation>Для варианта «Заданные расстояния». Более близкие станции разносятся не менее чем на 2 канала.</translation>
    </message>
    <message>
      <source>Utilisation study</source>
      <translation>Исследование коэффициента использования</translation>
    </message>
    <message>
      <source>Valid for channels</source>
      <translation>Действует для каналов</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Values: {values}</source>
      <translation>Значения: {values}</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Заключение</translation>
    </message>
    <message>
      <source>Verified (1) or estimated (0)</source>
      <translation>Проверено (1) или оценка (0)</translation>
    </message>
    <message>
      <source>Vertical</source>
      <translation>Вертикальная</translation>
    </message>
    <message>
      <source>Vertical pattern, main direction to the right</source>
      <translation>Вертикальная, ось антенны вправо</translation>
    </message>
    <message>
      <source>Violation</source>
      <translation>Нарушение</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>Нарушения</translation>
    </message>
    <message>
      <source>Violations: {count}. Requests with no channel: {unmet}.</source>
      <translation>Нарушений: {count}. Заявок без канала: {unmet}.</translation>
    </message>
    <message>
      <source>W</source>
      <translation>Вт</translation>
    </message>
    <message>
      <source>Wanted field strength, dB(µV/m)</source>
      <translation>Напряжённость полезного поля, дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>Wanted station</source>
      <translation>Полезная станция</translation>
    </message>
    <message>
      <source>Warm, such as the Mediterranean</source>
      <translation>Тёплое, как Средиземное</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Вес</translation>
    </message>
    <message>
      <source>Weight of the category</source>
      <translation>Вес категории</translation>
    </message>
    <message>
      <source>Weight outside every category</source>
      <translation>Вес вне всех категорий</translation>
    </message>
    <message>
      <source>Weighted area, km²</source>
      <translation>Взвешенная площадь, км²</translation>
    </message>
    <message>
      <source>West</source>
      <translation>Западные</translation>
    </message>
    <message>
      <source>Western Europe</source>
      <translation>Западная Европа</translation>
    </message>
    <message>
      <source>What each station serves alone. Click one to select it.</source>
      <translation>Что обслуживает только эта станция. Щёлкните станцию, чтобы выбрать её.</translation>
    </message>
    <message>
      <source>What to do beyond the edge of the terrain and in its voids. Choose sea level only if the missing area really is sea.</source>
      <translation>Что делать за краем ЦМР и в её пропусках. Выбирайте уровень моря, только если там действительно море.</translation>
    </message>
    <message>
      <source>Where layers overlap, the upper one is used. Drag them to reorder.</source>
      <translation>Где слои перекрываются, используется верхний. Порядок меняется перетаскиванием.</translation>
    </message>
    <message>
      <source>Where terrain is missing, the interference was computed with P.1546 for land paths.</source>
      <translation>Там, где нет рельефа, помехи рассчитаны по P.1546, над сушей.</translation>
    </message>
    <message>
      <source>Where you enter no value, the typical value for the system is used. The report lists all values.</source>
      <translation>Незаданное значение берётся обычным для системы. Все они перечислены в отчёте.</translation>
    </message>
    <message>
      <source>Where zones overlap, these separations are forbidden: 10.7 MHz for FM, and N+4 or N+5 for analogue TV.</source>
      <translation>Там, где зоны перекрываются, запрещены разносы 10.7 МГц для ЧМ и N+4 или N+5 для аналогового ТВ.</translation>
    </message>
    <message>
      <source>Wider separation required</source>
      <translation>Нужен больший разнос</translation>
    </message>
    <message>
      <source>With 'All in common steps', each step increases all powers by this percentage.</source>
      <translation>В варианте «Все общими шагами» каждый шаг увеличивает все мощности на этот процент.</translation>
    </message>
    <message>
      <source>With 'Maximum coverage', the powers are not changed.</source>
      <translation>При поиске наибольшего покрытия мощности не меняются.</translation>
    </message>
    <message>
      <source>With 0, no fee is charged for areas outside the categories, such as the sea and foreign territory.</source>
      <translation>При 0 за море и чужую территорию плата не начисляется.</translation>
    </message>
    <message>
      <source>With 0, the preset in channel_rules.csv is used: 800 kHz for FM, and 2 channels for analogue TV.</source>
      <translation>При 0 берётся из channel_rules.csv: 800 кГц для ЧМ и 2 канала для аналогового ТВ.</translation>
    </message>
    <message>
      <source>With 3, every third available channel is used. By default all are used, or for FM one every 300 kHz.</source>
      <translation>При 3 берётся каждый третий. По умолчанию берутся все, а для ЧМ — по одному через 300 кГц.</translation>
    </message>
    <message>
      <source>With a budget, the target coverage is ignored, and the search finds the highest coverage within the budget.</source>
      <translation>Если задан бюджет, цель не используется: ищется наибольшее покрытие в его пределах.</translation>
    </message>
    <message>
      <source>With a caution: see status</source>
      <translation>С замечанием: см. статус</translation>
    </message>
    <message>
      <source>With a model that uses terrain profiles, 100% of an area can never be served, so set a lower target.</source>
      <translation>В модели, учитывающей профиль трассы, нельзя обслужить 100% площади, поэтому задайте меньшее значение.</translation>
    </message>
    <message>
      <source>With a model that uses terrain profiles, a required radius needs a zone for each choice of power and mast. There are {count} choices, and the limit is {limit}. Shorten the price list, or clear min_r_km.</source>
      <translation>В модели, учитывающей рельеф, требуемый радиус означает расчёт зоны для каждого варианта мощности и опоры. Таких вариантов {count}, а предел — {limit}. Сократите прейскурант или очистите min_r_km.</translation>
    </message>
    <message>
      <source>With a size larger than that of the terrain, only every n-th cell is computed, so a narrow summit can be missed.</source>
      <translation>Тогда берётся каждая n-я ячейка рельефа, и узкая вершина может быть пропущена.</translation>
    </message>
    <message>
      <source>With an antenna height of {mast:g} m, the lowest cost is {cost:.4g} per km², at m = {best:.3g}. The cost is within {increase:g}% of that for m from {low:.3g} to {high:.3g}.</source>
      <translation>Высота подвеса {mast:g} м: наименьшие затраты — {cost:.4g} на км², при m = {best:.3g}. Они растут не более чем на {increase:g}% при m от {low:.3g} до {high:.3g}.</translation>
    </message>
    <message>
      <source>With blocks, the channels of one site are separated by the cluster size. With one grid, neighbouring sites have a larger channel separation.</source>
      <translation>При блоках каналы одной площадки отстоят на размерность кластера. При общей сетке сильнее разнесены каналы соседей.</translation>
    </message>
    <message>
      <source>With every objective, the first aim is to meet as many requests as possible.</source>
      <translation>При любом критерии сначала удовлетворяется как можно больше заявок.</translation>
    </message>
    <message>
      <source>With its own antenna pattern, the highest acceptable ERP is {erp}, limited by the protection of '{name}'.</source>
      <translation>С заявленной диаграммой направленности наибольшая допустимая ЭИМ равна {erp}; её ограничивает защита станции «{name}».</translation>
    </message>
    <message>
      <source>With no folder, results are temporary, and are lost when QGIS closes.</source>
      <translation>Без папки результаты временные и теряются при закрытии QGIS.</translation>
    </message>
    <message>
      <source>With no territory there are no gaps to draw.</source>
      <translation>Без территории непокрытые участки не строятся.</translation>
    </message>
    <message>
      <source>With only {count} routes, the validation is itself uncertain. Measure more routes.</source>
      <translation>Маршрутов всего {count}, поэтому сама проверка ненадёжна. Измерьте больше маршрутов.</translation>
    </message>
    <message>
      <source>With terrain, each path has its own profile. Without terrain, the stations' effective antenna heights are used, and ITU-R P.1812 is not available.</source>
      <translation>С рельефом у каждой трассы свой профиль. Без него берутся эффективные высоты станций, а P.1812 использовать нельзя.</translation>
    </message>
    <message>
      <source>With the settings of '{name}'</source>
      <translation>С настройками слоя «{name}»</translation>
    </message>
    <message>
      <source>With the settings of its search</source>
      <translation>С настройками его поиска</translation>
    </message>
    <message>
      <source>With this file, the exact curves are used instead of the built-in approximations. You can set it once in the Processing options, under RadioZones.</source>
      <translation>С этим файлом используются точные кривые вместо встроенных аппроксимаций. Его можно указать один раз в настройках анализа данных, в разделе RadioZones.</translation>
    </message>
    <message>
      <source>Within the budget, no plan on the candidate sites covers more than {bound:.2f}%. This plan is {gap:.2f} percentage points below that bound.</source>
      <translation>В пределах бюджета никакой план на возможных площадках не покроет больше {bound:.2f}%. Отставание от этой границы — {gap:.2f} п. п.</translation>
    </message>
    <message>
      <source>Without the stations that have no zone, the population served is {people}, in an area of {area} km².</source>
      <translation>Без учёта станций, не имеющих зоны, обслуживаемое население — {people} чел. на площади {area} км².</translation>
    </message>
    <message>
      <source>Without this, a station whose effective antenna heights could not be computed gets no result. With it, the zone and the fee of a station on a hill are far too small.</source>
      <translation>Без этого станция, у которой не удалось рассчитать эффективные высоты, остаётся без результата. С этим зона и плата станции на возвышенности окажутся сильно занижены.</translation>
    </message>
    <message>
      <source>Worst interferer</source>
      <translation>Главный источник помех</translation>
    </message>
    <message>
      <source>Worst test point</source>
      <translation>Худшая контрольная точка</translation>
    </message>
    <message>
      <source>Write channel numbers and ascending ranges, such as 21-36,38.</source>
      <translation>Укажите числа и возрастающие диапазоны, например 21-36,38.</translation>
    </message>
    <message>
      <source>Writes sound and television broadcasting stations to an ITU electronic notice file.</source>
      <translation>Записывает станции звукового и телевизионного вещания в файл электронных заявок МСЭ.</translation>
    </message>
    <message>
      <source>Writes the move and the edits into the layer.</source>
      <translation>Записывает перенос и изменения в слой.</translation>
    </message>
    <message>
      <source>You can edit, add or delete lines, and then give the layer to 'Assign channels'. The constraints are valid only for the bands of the available channels. Compute them again if the stations change.</source>
      <translation>Линии можно изменить, добавить или удалить, а затем передать слой алгоритму «Присвоение каналов». Ограничения действительны только для диапазонов доступных каналов. Если станции изменились, рассчитайте их заново.</translation>
    </message>
    <message>
      <source>Your own channel raster (CSV)</source>
      <translation>Своя сетка частот (CSV)</translation>
    </message>
    <message>
      <source>Your own preset tables</source>
      <translation>Свои таблицы параметров</translation>
    </message>
    <message>
      <source>Your own three channel steps, such as 3,2,14. Their sum is the cluster size.</source>
      <translation>Своя, например 3,2,14. Её сумма равна размерности кластера.</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Зона</translation>
    </message>
    <message>
      <source>Zone and fee</source>
      <translation>Зона и плата</translation>
    </message>
    <message>
      <source>Zone before the change</source>
      <translation>Зона до изменения</translation>
    </message>
    <message>
      <source>Zone edge</source>
      <translation>Граница зоны</translation>
    </message>
    <message>
      <source>Zone of the proposed station</source>
      <translation>Зона заявленной станции</translation>
    </message>
    <message>
      <source>Zone radius</source>
      <translation>Радиус зоны</translation>
    </message>
    <message>
      <source>Zone without interference</source>
      <translation>Зона без помех</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Зоны</translation>
    </message>
    <message>
      <source>Zones with the same value in this column, such as sfn, are charged for their combined area. Each frequency of a single-frequency network is charged separately. A zone with an empty value, 0 or 'none' is charged on its own.</source>
      <translation>Зоны с одинаковым значением этого поля, например sfn, оплачиваются по их объединению. Каждая частота одночастотной сети оплачивается отдельно. Зона с пустым значением, 0 или «none» оплачивается сама по себе.</translation>
    </message>
    <message>
      <source>Zones: '{zones}'.</source>
      <translation>Зоны: «{zones}».</translation>
    </message>
    <message>
      <source>Zones: '{zones}'. Categories: '{categories}'.</source>
      <translation>Зоны: «{zones}». Категории: «{categories}».</translation>
    </message>
    <message>
      <source>[Save in the project's output folder]</source>
      <translation>[Сохранить в папке результатов проекта]</translation>
    </message>
    <message>
      <source>a KMZ takes only rasters that are files</source>
      <translation>в KMZ включаются только растры из файлов</translation>
    </message>
    <message>
      <source>a calibration needs at least {fewest} usable measurements, and there are {count}.</source>
      <translation>для калибровки нужно не менее {fewest} пригодных измерений, а их {count}.</translation>
    </message>
    <message>
      <source>a comma between two digits could be a decimal comma. Write decimals with a point, and put a space after each comma of a list.</source>
      <translation>запятая между двумя цифрами может быть десятичной. Отделяйте дробную часть точкой, а после каждой запятой в списке ставьте пробел.</translation>
    </message>
    <message>
      <source>a few bytes are not {encoding} text, and were read as {mark}. See line {lines}.</source>
      <translation>несколько байтов не являются текстом {encoding} и прочитаны как {mark}. См. строки {lines}.</translation>
    </message>
    <message>
      <source>a list can price up to {limit} antennas. Remove some.</source>
      <translation>антенн в прейскуранте может быть не больше {limit}. Удалите лишние.</translation>
    </message>
    <message>
      <source>a member of its network has no fee, so its share of the shared area may be too high.</source>
      <translation>у одной из станций её сети нет платы, поэтому её доля общей территории может быть завышена.</translation>
    </message>
    <message>
      <source>a notice allows attenuations of up to 40 dB, so the notified station is up to {excess:.1f} dB stronger than planned in its nulls. Lower its ERP and all its attenuations by that much, with none below 0.</source>
      <translation>в заявке МСЭ ослабление не больше 40 дБ, поэтому в провалах диаграммы заявленная станция сильнее планируемой на величину до {excess:.1f} дБ. Уменьшите на столько же её ЭИМ и все ослабления, но не ниже 0.</translation>
    </message>
    <message>
      <source>a part of '{name}' is damaged</source>
      <translation>часть «{name}» повреждена</translation>
    </message>
    <message>
      <source>a part of the expression would be skipped as a comment. Write a comment between /* and */, and two minus signs as - -.</source>
      <translation>часть выражения была бы пропущена как комментарий. Пишите комментарий между /* и */, а два минуса — как - -.</translation>
    </message>
    <message>
      <source>a path crosses the sea on QGIS's world map and was taken as land, so the field strength over it is too low. Compute it with a sea layer that covers the path.</source>
      <translation>по карте мира QGIS трасса проходит над морем, но принята сухопутной, поэтому напряжённость поля на ней занижена. Рассчитайте со слоем моря, покрывающим трассу.</translation>
    </message>
    <message>
      <source>a path crosses the sea, and the P.1546 curves that were given are for land only. Use the built-in curves, or the ITU's curve file.</source>
      <translation>трасса проходит над морем, а заданные кривые P.1546 относятся только к суше. Используйте встроенные кривые или файл кривых МСЭ.</translation>
    </message>
    <message>
      <source>a path is shorter or longer than the distance range of {model}, so the nearest valid distance was used.</source>
      <translation>трасса короче или длиннее диапазона модели {model} и приведена к его границе.</translation>
    </message>
    <message>
      <source>a proposed station cannot be judged. {cause}</source>
      <translation>не удаётся оценить планируемую станцию. {cause}</translation>
    </message>
    <message>
      <source>a proposed station replaces it, so it has no zone.</source>
      <translation>её заменяет планируемая станция, поэтому зоны у неё нет.</translation>
    </message>
    <message>
      <source>a quotation mark in '{name}' is never closed</source>
      <translation>в «{name}» не закрыта кавычка</translation>
    </message>
    <message>
      <source>a quotation mark on line {line} is never closed. Close or remove it.</source>
      <translation>в строке {line} не закрыта кавычка. Закройте или удалите её.</translation>
    </message>
    <message>
      <source>a raster is written as a GeoTIFF, .tif</source>
      <translation>растр записывается как GeoTIFF, .tif</translation>
    </message>
    <message>
      <source>a station on a nearby frequency counts as co-channel, because a bandwidth is missing. Fill in bw_mhz for both stations.</source>
      <translation>станция на близкой частоте считается работающей в совмещённом канале, так как ширина полосы не задана. Заполните bw_mhz у обеих.</translation>
    </message>
    <message>
      <source>a value</source>
      <translation>значение</translation>
    </message>
    <message>
      <source>a value is not a plausible field strength. Check the decimal separators.</source>
      <translation>одно из значений не может быть напряжённостью поля. Проверьте десятичные разделители.</translation>
    </message>
    <message>
      <source>a value lies above the pattern's maximum. Check its sign and its scale.</source>
      <translation>одно из значений выше максимума диаграммы. Проверьте его знак и масштаб.</translation>
    </message>
    <message>
      <source>a zone reaches beyond its CRS. Reproject it to EPSG:4326.</source>
      <translation>зона выходит за пределы системы координат. Перепроецируйте слой в EPSG:4326.</translation>
    </message>
    <message>
      <source>a {unwanted} station shares its band, but its interference is not included: protection_ratio.csv has no protection ratio for this pair of services.</source>
      <translation>в той же полосе работает станция {unwanted}, но помеха от неё не учтена: в protection_ratio.csv нет такого защитного отношения.</translation>
    </message>
    <message>
      <source>an antenna or an existing mast needs a row of its own. Split this row.</source>
      <translation>антенне или существующей мачте нужна отдельная строка. Разделите эту.</translation>
    </message>
    <message>
      <source>an effective antenna height above {limit:g} m was limited to that value.</source>
      <translation>эффективная высота больше {limit:g} м принята равной этому значению.</translation>
    </message>
    <message>
      <source>an effective antenna height is outside the tables' range of {low:g} to {high:g} m, so the nearest limit was used.</source>
      <translation>эффективная высота выходит за пределы таблиц, от {low:g} до {high:g} м, и приведена к ним.</translation>
    </message>
    <message>
      <source>another output of this run goes there too</source>
      <translation>туда же пишется другой результат этого расчёта</translation>
    </message>
    <message>
      <source>another row gives these stations a different exact_sep. Keep one of the rows.</source>
      <translation>в другой строке для этих станций задано другое exact_sep. Оставьте одно.</translation>
    </message>
    <message>
      <source>another station has the same site and frequency, so they interfere with each other. Remove the row that is out of date, or give both the same sfn value.</source>
      <translation>на той же площадке и частоте есть другая станция, и они глушат друг друга. Удалите устаревшую строку или задайте обеим один sfn.</translation>
    </message>
    <message>
      <source>ant_amsl_m is {antenna:.0f} m, below the site altitude of {ground:.0f} m. Check the height and the position.</source>
      <translation>ant_amsl_m равно {antenna:.0f} м — ниже уровня земли ({ground:.0f} м). Проверьте высоту и координаты.</translation>
    </message>
    <message>
      <source>ant_amsl_m is {antenna:.0f} m, but the site altitude and mast_m add up to {total:.0f} m. ant_amsl_m was used. Correct or clear the wrong value, and check its unit.</source>
      <translation>ant_amsl_m равна {antenna:.0f} м, а высота земли и mast_m дают в сумме {total:.0f} м. Взята ant_amsl_m. Исправьте или очистите неверное значение и проверьте его единицу.</translation>
    </message>
    <message>
      <source>as a power sum</source>
      <translation>суммой мощностей</translation>
    </message>
    <message>
      <source>as a power sum with the minimum field strength</source>
      <translation>суммой мощностей вместе с минимальной напряжённостью поля</translation>
    </message>
    <message>
      <source>azimuthal equidistant on WGS 84, centred on latitude {lat:.2f}°, longitude {lon:.2f}°</source>
      <translation>азимутальная равнопромежуточная на WGS 84, центр: широта {lat:.2f}°, долгота {lon:.2f}°</translation>
    </message>
    <message>
      <source>band {low:g} to {high:g} MHz</source>
      <translation>диапазон от {low:g} до {high:g} МГц</translation>
    </message>
    <message>
      <source>borders must be polygons or lines.</source>
      <translation>границы должны быть полигонами или линиями.</translation>
    </message>
    <message>
      <source>both files need a column id to be joined. Name it in COLUMNS.</source>
      <translation>для объединения в обоих файлах нужен столбец id. Укажите его в COLUMNS.</translation>
    </message>
    <message>
      <source>both it and its target are at a height of 0 m. Correct their heights.</source>
      <translation>и станция, и её цель на высоте 0 м. Исправьте высоты.</translation>
    </message>
    <message>
      <source>built in</source>
      <translation>встроенные</translation>
    </message>
    <message>
      <source>by simplified multiplication</source>
      <translation>методом упрощённого умножения</translation>
    </message>
    <message>
      <source>calibration</source>
      <translation>калибровка</translation>
    </message>
    <message>
      <source>candidate sites must be points. Pick a point layer.</source>
      <translation>возможные площадки должны быть точками. Выберите точечный слой.</translation>
    </message>
    <message>
      <source>carrier spacing,raster,FM,triad,band</source>
      <translation>шаг сетки,разнос несущих,сетка частот,ЧМ,FM,триада,полоса</translation>
    </message>
    <message>
      <source>caution</source>
      <translation>замечание</translation>
    </message>
    <message>
      <source>ch.</source>
      <translation>к.</translation>
    </message>
    <message>
      <source>channel and frequency disagree</source>
      <translation>канал не соответствует частоте</translation>
    </message>
    <message>
      <source>channel not allowed</source>
      <translation>канал не разрешён</translation>
    </message>
    <message>
      <source>channel used twice</source>
      <translation>канал занят дважды</translation>
    </message>
    <message>
      <source>channel {name} ({freq})</source>
      <translation>канал {name} ({freq})</translation>
    </message>
    <message>
      <source>channels {first} to {last}, {low:g} to {high:g} MHz</source>
      <translation>каналы {first}–{last}, от {low:g} до {high:g} МГц</translation>
    </message>
    <message>
      <source>clearance {value} m</source>
      <translation>просвет {value} м</translation>
    </message>
    <message>
      <source>cost,antenna height,power,coordination distance,cluster,horizon</source>
      <translation>затраты,высота подвеса,мощность,координационное расстояние,кластер,горизонт</translation>
    </message>
    <message>
      <source>cost,price,power,mast,height,optimise,coverage</source>
      <translation>затраты,цена,мощность,мачта,высота,оптимизация,покрытие</translation>
    </message>
    <message>
      <source>coverage probability</source>
      <translation>вероятность охвата</translation>
    </message>
    <message>
      <source>coverage,contour,radius,P.1546,broadcast,radio,television</source>
      <translation>покрытие,контур,радиус,P.1546,вещание,радио,телевидение</translation>
    </message>
    <message>
      <source>coverage,raster,P.1812,shadow,best server,prediction</source>
      <translation>покрытие,растр,P.1812,тень,лучшая станция,прогноз</translation>
    </message>
    <message>
      <source>dB</source>
      <translation>дБ</translation>
    </message>
    <message>
      <source>dB(µV/m)</source>
      <translation>дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>dBW</source>
      <translation>дБВт</translation>
    </message>
    <message>
      <source>dBm</source>
      <translation>дБм</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>градусы</translation>
    </message>
    <message>
      <source>each channel needs a unique whole number, and the frequency must rise with the channel number.</source>
      <translation>у каждого канала должен быть свой целый номер, а у большего номера — более высокая частота.</translation>
    </message>
    <message>
      <source>each class must be a whole number, and appear only once.</source>
      <translation>каждый класс должен быть целым числом и встречаться один раз.</translation>
    </message>
    <message>
      <source>each site is planned, and priced, for its first programme only. It has one row, whose column demand holds the number of its programmes. Assign the channels again.</source>
      <translation>каждая площадка планируется и оценивается только по первой программе. Для неё выводится одна строка, где demand — число программ: присвойте каналы заново.</translation>
    </message>
    <message>
      <source>each {axis} with no sign or letter was read as {side}. If that is wrong, set {parameter}.</source>
      <translation>{axis} без знака и буквы везде прочитана как {side}. Если это неверно, задайте {parameter}.</translation>
    </message>
    <message>
      <source>east or west</source>
      <translation>восточная или западная</translation>
    </message>
    <message>
      <source>eff. height {value} m</source>
      <translation>эфф. высота {value} м</translation>
    </message>
    <message>
      <source>effective antenna heights</source>
      <translation>эффективные высоты антенн</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>существующая</translation>
    </message>
    <message>
      <source>feature '{name}': {cause}</source>
      <translation>объект «{name}»: {cause}</translation>
    </message>
    <message>
      <source>feature {id}: {cause}</source>
      <translation>объект {id}: {cause}</translation>
    </message>
    <message>
      <source>features that enclose no area were left out: {count} ({names}). Redraw them.</source>
      <translation>пропущено объектов с нулевой площадью: {count} ({names}). Перерисуйте их.</translation>
    </message>
    <message>
      <source>features with an empty {name}, which were counted as 0: {count}.</source>
      <translation>объектов с пустым {name}, принятым за 0: {count}.</translation>
    </message>
    <message>
      <source>features with no point were left out: {count}.</source>
      <translation>пропущено объектов без точки: {count}.</translation>
    </message>
    <message>
      <source>fee {value}</source>
      <translation>плата {value}</translation>
    </message>
    <message>
      <source>field strengths</source>
      <translation>напряжённость поля</translation>
    </message>
    <message>
      <source>fill in both id_a and id_b.</source>
      <translation>заполните и id_a, и id_b.</translation>
    </message>
    <message>
      <source>fill in min_sep, exact_sep, or both chan_a and chan_b.</source>
      <translation>заполните min_sep, exact_sep или оба столбца chan_a и chan_b.</translation>
    </message>
    <message>
      <source>fixed value {value:g}</source>
      <translation>значение {value:g}</translation>
    </message>
    <message>
      <source>forbidden pair</source>
      <translation>запрещённая пара</translation>
    </message>
    <message>
      <source>free frequency,application,new station,FIFO,vacant channel</source>
      <translation>свободная частота,заявка,новая станция,FIFO,свободный канал</translation>
    </message>
    <message>
      <source>free space</source>
      <translation>«свободное пространство»</translation>
    </message>
    <message>
      <source>frequencies must be positive, and from_mhz below to_mhz.</source>
      <translation>частоты должны быть положительными, а from_mhz — меньше to_mhz.</translation>
    </message>
    <message>
      <source>frequency plan,assignment,colouring,span,repacking,SFN,offset</source>
      <translation>частотный план,присвоение,раскраска,размах,перепланирование,ОЧС,SFN,СНЧ</translation>
    </message>
    <message>
      <source>from_mhz must be below to_mhz, and flat_deg below full_deg.</source>
      <translation>from_mhz должно быть меньше to_mhz, а flat_deg — меньше full_deg.</translation>
    </message>
    <message>
      <source>from_mhz must be below to_mhz. If to_mhz is empty, from_mhz must be at least 0.</source>
      <translation>from_mhz должно быть меньше to_mhz, а без to_mhz — не меньше 0.</translation>
    </message>
    <message>
      <source>give both ends of the local oscillator's range, the lower first, or neither.</source>
      <translation>задайте обе границы диапазона гетеродина, начиная с нижней, или ни одной.</translation>
    </message>
    <message>
      <source>give it a polygon.</source>
      <translation>задайте полигон.</translation>
    </message>
    <message>
      <source>given constraints</source>
      <translation>заданные ограничения</translation>
    </message>
    <message>
      <source>given distances</source>
      <translation>заданные расстояния</translation>
    </message>
    <message>
      <source>graph,compatibility,loss of coverage,adjacent,image,oscillator,co-site</source>
      <translation>граф,совместимость,взаимное влияние,смежный канал,зеркальный канал,гетеродин,общая площадка</translation>
    </message>
    <message>
      <source>heff_m is {mean:.0f} m, but its effective antenna heights by azimuth average {average:.0f} m. The heights by azimuth are used, except for a circular zone. Correct heff_m, or clear heff_000 and the other azimuth columns.</source>
      <translation>heff_m равна {mean:.0f} м, а среднее высот по азимутам — {average:.0f} м. Учитываются они, кроме круговой зоны. Исправьте heff_m или очистите heff_000 и остальные.</translation>
    </message>
    <message>
      <source>hemisphere</source>
      <translation>полушарие</translation>
    </message>
    <message>
      <source>in the coordination check, {text}</source>
      <translation>при проверке необходимости координации: {text}</translation>
    </message>
    <message>
      <source>in the mobile mode of Longley-Rice, {percent:g}% of the time also means {percent:g}% of the locations, which overstates interference. Set the mode of variability to 'Broadcast'.</source>
      <translation>в режиме «Подвижная связь» модели Лонгли — Райса {percent:g}% времени означает также {percent:g}% местоположений, что завышает помехи. Выберите режим изменчивости «Радиовещание».</translation>
    </message>
    <message>
      <source>interference</source>
      <translation>помехи</translation>
    </message>
    <message>
      <source>invalid polygons were repaired for this run: {count} ({names}). The layer is unchanged.</source>
      <translation>для этого расчёта исправлено некорректных полигонов: {count} ({names}). Слой не изменён.</translation>
    </message>
    <message>
      <source>it also pays the share of stations that have no fee.</source>
      <translation>она оплачивает и долю станций, у которых нет платы.</translation>
    </message>
    <message>
      <source>it came from a file of {earlier}, and is notified by {administration}. If that is right, clear t_adm.</source>
      <translation>она взята из файла администрации {earlier}, а заявляет её {administration}. Если это верно, очистите t_adm.</translation>
    </message>
    <message>
      <source>it cannot be opened. Check its path.</source>
      <translation>не удаётся открыть. Проверьте путь.</translation>
    </message>
    <message>
      <source>it cannot be read ({cause}). Check the path, or get a complete copy of the file.</source>
      <translation>не удаётся прочитать ({cause}). Проверьте путь или возьмите полную копию файла.</translation>
    </message>
    <message>
      <source>it cannot be read completely ({cause}). Get a complete copy of its files.</source>
      <translation>его не удаётся прочитать целиком ({cause}). Получите целую копию его файлов.</translation>
    </message>
    <message>
      <source>it cannot be read: {cause}. Check its path.</source>
      <translation>не удаётся прочитать: {cause}. Проверьте путь.</translation>
    </message>
    <message>
      <source>it contradicts an earlier line. Remove one of the two.</source>
      <translation>противоречит одной из предыдущих строк. Удалите одну из двух.</translation>
    </message>
    <message>
      <source>it declares {declared} features, but only {count} could be read</source>
      <translation>объявлено объектов: {declared}, прочитано: {count}</translation>
    </message>
    <message>
      <source>it divides by zero. Check the station's values, or add a CASE condition for them.</source>
      <translation>в ней происходит деление на ноль. Проверьте параметры станции или добавьте для них условие.</translation>
    </message>
    <message>
      <source>it does not cover the whole circle. Get a complete copy of it.</source>
      <translation>данные охватывают не весь круг. Возьмите полную копию файла.</translation>
    </message>
    <message>
      <source>it does not show whether a {axis} with no sign is {sides}, and both readings put the stations on land. State it with {parameter}.</source>
      <translation>неясно, какая {axis} записана без знака — {sides}: при другом прочтении станции тоже попадают на сушу. Укажите это в {parameter}.</translation>
    </message>
    <message>
      <source>it does not state its encoding, and was read as {encoding}, which gives '{word}'. If that is misspelt, set ENCODING.</source>
      <translation>кодировка не указана; файл прочитан как {encoding}, и получилось «{word}». Если слово искажено, задайте ENCODING.</translation>
    </message>
    <message>
      <source>it ends at {angle:g}°, and an .el file goes on to 90°. Get a complete copy of it, or add a line for 90°.</source>
      <translation>он кончается на {angle:g}°, а файл .el должен доходить до 90°. Получите целую копию или добавьте строку для 90°.</translation>
    </message>
    <message>
      <source>it ends in the middle of line {line}, so it seems to be cut short. Get a complete copy. If it is complete, add a line break at its end.</source>
      <translation>он обрывается посреди строки {line} и, похоже, обрезан. Получите целую копию. Если он цел, добавьте в конце перевод строки.</translation>
    </message>
    <message>
      <source>it exceeds the limit of {rows} rows, {columns} columns or {size} MB unpacked. Split it, and import each part.</source>
      <translation>превышен предел: строк — {rows}, столбцов — {columns} или {size} МБ после распаковки. Разделите файл и импортируйте по частям.</translation>
    </message>
    <message>
      <source>it gives NULL. Give a number for this case.</source>
      <translation>она даёт NULL. Задайте число для этого случая.</translation>
    </message>
    <message>
      <source>it gives the negative fee {amount:.10g}. Check the station's values, or set a minimum with max().</source>
      <translation>она даёт отрицательную плату {amount:.10g}. Проверьте параметры станции или задайте минимум функцией max().</translation>
    </message>
    <message>
      <source>it gives the text '{text}'. Change it so that it gives a number.</source>
      <translation>она даёт текст «{text}». Формула должна давать число.</translation>
    </message>
    <message>
      <source>it gives true or false. Change it so that it gives a number.</source>
      <translation>она даёт «истину» или «ложь». Формула должна давать число.</translation>
    </message>
    <message>
      <source>it gives {amount:g}, which is too large to compute to two decimals. Check the station's values.</source>
      <translation>она даёт {amount:g} — слишком много для расчёта с точностью до сотых. Проверьте параметры станции.</translation>
    </message>
    <message>
      <source>it has DAB blocks, so its service was taken as dab. If not, set SERVICE.</source>
      <translation>в нём блоки DAB, поэтому служба принята за dab. Если это не так, задайте SERVICE.</translation>
    </message>
    <message>
      <source>it has a &lt;HEAD&gt; but no &lt;TAIL&gt; with t_num_notices, so it seems to be cut short. Get a complete copy.</source>
      <translation>в нём есть &lt;HEAD&gt;, но нет &lt;TAIL&gt; с t_num_notices: похоже, он обрезан. Получите целую копию.</translation>
    </message>
    <message>
      <source>it has a beamwidth but no azimuth. Fill in the column azimuth.</source>
      <translation>есть ширина луча, но нет направления. Заполните azimuth.</translation>
    </message>
    <message>
      <source>it has a channel but no frequency. To get the frequency, set CHANNEL_PLAN.</source>
      <translation>у неё есть канал, но нет частоты. Чтобы получить её, задайте CHANNEL_PLAN.</translation>
    </message>
    <message>
      <source>it has a frequency but no channel, and no channel raster fits all the services, frequencies and channel lists of this run. Choose one in 'Channel raster' (RASTER).</source>
      <translation>есть частота, но нет канала, и ни одна сетка частот не подходит сразу ко всем службам, частотам и спискам расчёта. Выберите её в параметре «Сетка частот» (RASTER).</translation>
    </message>
    <message>
      <source>it has a header, but no rows under it.</source>
      <translation>есть заголовок, но под ним нет строк.</translation>
    </message>
    <message>
      <source>it has an azimuth but no beamwidth or pattern, so it counts as omnidirectional. If it is directional, fill in beam_deg or pattern.</source>
      <translation>у неё есть азимут, но нет ширины луча или диаграммы, поэтому она считается ненаправленной. Если это не так, задайте beam_deg или pattern.</translation>
    </message>
    <message>
      <source>it has bw_back but no bw_mhz. Add the bandwidth of the forward direction.</source>
      <translation>есть bw_back, но нет bw_mhz. Добавьте ширину полосы прямого направления.</translation>
    </message>
    <message>
      <source>it has channels but no frequencies. To get the frequencies, set CHANNEL_PLAN.</source>
      <translation>есть каналы, но нет частот. Чтобы получить их, задайте CHANNEL_PLAN.</translation>
    </message>
    <message>
      <source>it has ensembles, so its service was taken as dab. If not, set SERVICE.</source>
      <translation>указаны ансамбли, поэтому принята служба dab. Если это не так, задайте SERVICE.</translation>
    </message>
    <message>
      <source>it has fewer cells than the header, and the spaces do not show which are missing. Separate the cells with tabs.</source>
      <translation>ячеек меньше, чем в заголовке, а по пробелам неясно, каких нет. Используйте табуляцию.</translation>
    </message>
    <message>
      <source>it has more cells than the header. Quote any cell that holds the separator.</source>
      <translation>ячеек больше, чем в заголовке. Заключите в кавычки ячейки, содержащие разделитель.</translation>
    </message>
    <message>
      <source>it has no CRS, and was read as degrees on WGS 84, as is usual in its format. If that is wrong, assign its CRS.</source>
      <translation>нет системы координат; данные прочитаны как градусы на WGS 84, как принято в этом формате. Если это неверно, назначьте систему координат.</translation>
    </message>
    <message>
      <source>it has no CRS. Assign one in the layer's properties, or with 'Assign projection'.</source>
      <translation>нет системы координат. Назначьте её в свойствах слоя или алгоритмом «Назначить проекцию».</translation>
    </message>
    <message>
      <source>it has no CRS. Assign one in the layer's properties.</source>
      <translation>нет системы координат. Назначьте её в свойствах слоя.</translation>
    </message>
    <message>
      <source>it has no ENDFIL line, so it seems to be cut short. Get a complete copy. If it is complete, add the line 'ENDFIL:,EOF'.</source>
      <translation>в нём нет строки ENDFIL: похоже, он оборван. Возьмите полную копию. Если он полный, добавьте строку «ENDFIL:,EOF».</translation>
    </message>
    <message>
      <source>it has no ERP: its band has no minimum field strength, or no realistic power covers the radius.</source>
      <translation>у неё нет ЭИМ: для её диапазона нет минимальной напряжённости поля либо такой радиус не обеспечить реальной мощностью.</translation>
    </message>
    <message>
      <source>it has no HORIZONTAL section. Check that it is an MSI file.</source>
      <translation>нет раздела HORIZONTAL. Проверьте, что это файл MSI.</translation>
    </message>
    <message>
      <source>it has no antenna height above ground to use at a new site. Fill in mast_m.</source>
      <translation>нет высоты над землёй, которую можно перенести на новую площадку. Заполните mast_m.</translation>
    </message>
    <message>
      <source>it has no antenna height above ground. Fill in mast_m, or an ant_amsl_m that is above the terrain.</source>
      <translation>нет высоты над землёй. Заполните mast_m или задайте ant_amsl_m выше рельефа.</translation>
    </message>
    <message>
      <source>it has no antenna height. Fill in heff_m or mast_m.</source>
      <translation>нет высоты антенны. Заполните heff_m или mast_m.</translation>
    </message>
    <message>
      <source>it has no antenna height. Fill in mast_m or ant_amsl_m.</source>
      <translation>нет высоты антенны. Заполните mast_m или ant_amsl_m.</translation>
    </message>
    <message>
      <source>it has no azimuth, so its pattern points north.</source>
      <translation>нет азимута, поэтому диаграмма направлена на север.</translation>
    </message>
    <message>
      <source>it has no bandwidth. Fill in bw_mhz.</source>
      <translation>нет ширины полосы. Заполните bw_mhz.</translation>
    </message>
    <message>
      <source>it has no beamwidth. Fill in beam_deg and azimuth; 360 means omnidirectional.</source>
      <translation>нет ширины луча. Заполните beam_deg и azimuth; 360 означает ненаправленную антенну.</translation>
    </message>
    <message>
      <source>it has no bw_mhz, so the fee is for {bandwidth:g} MHz, as is usual in its service. Fill in bw_mhz.</source>
      <translation>нет bw_mhz, поэтому плата рассчитана за {bandwidth:g} МГц, как обычно в её службе. Заполните bw_mhz.</translation>
    </message>
    <message>
      <source>it has no co-polar cut of the kind H or AZ. Get a file with a horizontal cut.</source>
      <translation>в нём нет сечения H или AZ для основной поляризации. Возьмите файл с горизонтальной диаграммой.</translation>
    </message>
    <message>
      <source>it has no column '{field}'. Choose one of its columns for {parameter}: {fields}.</source>
      <translation>нет столбца «{field}». Выберите для {parameter} один из имеющихся: {fields}.</translation>
    </message>
    <message>
      <source>it has no column '{name}'. In COLUMNS, use one of: {names}.</source>
      <translation>нет столбца «{name}». Укажите в COLUMNS один из этих: {names}.</translation>
    </message>
    <message>
      <source>it has no coordinates, so its stations have no points. Name their columns in COLUMNS, as 'lat = Y; lon = X', or give it as the second file of a list that has them.</source>
      <translation>нет координат, поэтому у станций нет точек. Укажите их столбцы в COLUMNS, например «lat = Y; lon = X», или задайте этот файл вторым к списку с координатами.</translation>
    </message>
    <message>
      <source>it has no coordinates.</source>
      <translation>нет координат.</translation>
    </message>
    <message>
      <source>it has no coordination distance. Fill in coord_km.</source>
      <translation>нет координационного расстояния. Заполните coord_km.</translation>
    </message>
    <message>
      <source>it has no effective antenna height, so its antenna height above ground was used. Run 'Effective antenna height' first.</source>
      <translation>нет эффективной высоты, поэтому взята высота подвеса. Сначала запустите «Эффективная высота антенны».</translation>
    </message>
    <message>
      <source>it has no features to draw</source>
      <translation>в нём нет объектов с геометрией</translation>
    </message>
    <message>
      <source>it has no features. Pick another layer, or check the selection.</source>
      <translation>нет объектов. Выберите другой слой или проверьте выделение.</translation>
    </message>
    <message>
      <source>it has no frequency. Fill in freq_mhz.</source>
      <translation>нет частоты. Заполните freq_mhz.</translation>
    </message>
    <message>
      <source>it has no gain_dbd, and the gain in its pattern file has no unit. It was read as {unit}, so {gain:g} dBd was used instead of {usual:g} dBd. Fill in gain_dbd from the data sheet.</source>
      <translation>нет gain_dbd, а усиление в файле диаграммы дано без единицы. Оно прочитано как {unit}, поэтому принято {gain:g} дБд вместо {usual:g} дБд. Заполните gain_dbd по паспорту антенны.</translation>
    </message>
    <message>
      <source>it has no gain_dbd, so its pattern file's {gain:g} dBd was taken instead of {usual:g} dBd. Fill in gain_dbd to confirm or change it.</source>
      <translation>нет gain_dbd, поэтому из файла диаграммы принято {gain:g} дБд вместо {usual:g} дБд. Заполните gain_dbd, чтобы подтвердить или изменить это значение.</translation>
    </message>
    <message>
      <source>it has no gain_dbd, so {gain:g} dBd was taken.</source>
      <translation>нет gain_dbd, поэтому принято {gain:g} дБд.</translation>
    </message>
    <message>
      <source>it has no geometry. Give it a point.</source>
      <translation>нет геометрии. Задайте точку.</translation>
    </message>
    <message>
      <source>it has no link length. Fill in link_km, or draw it as a line.</source>
      <translation>нет длины линии связи. Заполните link_km или нарисуйте её линией.</translation>
    </message>
    <message>
      <source>it has no mast_m, so its effective antenna height cannot be recomputed for a new mast. Fill in mast_m.</source>
      <translation>нет mast_m, поэтому эффективную высоту не пересчитать для новой мачты. Заполните его.</translation>
    </message>
    <message>
      <source>it has no mast_m, so the effective antenna height was also used within 15 km.</source>
      <translation>нет mast_m, поэтому эффективная высота взята и для расстояний до 15 км.</translation>
    </message>
    <message>
      <source>it has no measurement. Fill it in.</source>
      <translation>нет измерения. Заполните его.</translation>
    </message>
    <message>
      <source>it has no minimum field strength. Fill in service or emin_dbu.</source>
      <translation>нет минимальной напряжённости поля. Заполните service или emin_dbu.</translation>
    </message>
    <message>
      <source>it has no pattern named '{name}'. Choose one of these: {names}.</source>
      <translation>в нём нет диаграммы «{name}». Укажите одну из имеющихся: {names}.</translation>
    </message>
    <message>
      <source>it has no polarisation, so its ERP was written as t_erp_h_dbw. Fill in the column pol.</source>
      <translation>не задано pol, поэтому ЭИМ записана как t_erp_h_dbw. Заполните его.</translation>
    </message>
    <message>
      <source>it has no polygon. Give it a zone.</source>
      <translation>нет полигона. Задайте зону.</translation>
    </message>
    <message>
      <source>it has no position. Give it a point.</source>
      <translation>нет координат. Задайте точку.</translation>
    </message>
    <message>
      <source>it has no power. Fill in erp_kw, erp_w, erp_dbw or power_w.</source>
      <translation>нет мощности. Заполните erp_kw, erp_w, erp_dbw или power_w.</translation>
    </message>
    <message>
      <source>it has no route. Fill it in.</source>
      <translation>не указан маршрут. Заполните его.</translation>
    </message>
    <message>
      <source>it has no rx_m, so a receiving antenna height of {height:g} m was used. For a handheld radio, set rx_m to 1.5.</source>
      <translation>нет rx_m, поэтому высота приёмной антенны — {height:g} м. Для носимой станции задайте rx_m = 1.5.</translation>
    </message>
    <message>
      <source>it has no rx_min_dbw, and its system '{system}' is not one of {known}. Fill in rx_min_dbw, or correct the system.</source>
      <translation>нет rx_min_dbw, а системы «{system}» нет среди {known}. Заполните одно из двух.</translation>
    </message>
    <message>
      <source>it has no service. Fill in service: the tariff has {names}.</source>
      <translation>у неё не указана служба. Заполните service: в тарифе есть {names}.</translation>
    </message>
    <message>
      <source>it has no service. Fill in the column service.</source>
      <translation>не указана служба. Заполните столбец service.</translation>
    </message>
    <message>
      <source>it has no sheet '{name}'. Set SHEET to one of: {names}.</source>
      <translation>нет листа «{name}». Укажите в SHEET один из этих: {names}.</translation>
    </message>
    <message>
      <source>it has no zone.</source>
      <translation>нет зоны.</translation>
    </message>
    <message>
      <source>it has no {axis}. Fill it in.</source>
      <translation>не указана {axis}. Заполните её.</translation>
    </message>
    <message>
      <source>it has parts of coordinates, but no degrees. Name their columns in COLUMNS, as 'lat_deg = 2; lon_deg = 6'.</source>
      <translation>в нём есть части координат, но нет градусов. Укажите их столбцы в COLUMNS, например «lat_deg = 2; lon_deg = 6».</translation>
    </message>
    <message>
      <source>it has several patterns named '{name}'. Rename them.</source>
      <translation>в нём несколько диаграмм с названием «{name}». Переименуйте их.</translation>
    </message>
    <message>
      <source>it has {count} columns, and the profile names columns by their position in a list of {expected}. Make a profile for this list.</source>
      <translation>в нём столбцов: {count}, а профиль называет столбцы по номерам для списка, где их {expected}. Создайте профиль для этого списка.</translation>
    </message>
    <message>
      <source>it has {count} notices, and t_num_notices is {stated}. Check that it is complete.</source>
      <translation>заявок МСЭ: {count}, а t_num_notices равно {stated}. Проверьте, полон ли файл.</translation>
    </message>
    <message>
      <source>it has {count} notices, and t_num_notices is {stated}. Get a complete copy. If notices were added or removed on purpose, correct the count.</source>
      <translation>заявок в нём {count}, а t_num_notices равно {stated}. Получите целую копию. Если заявки добавлены или удалены намеренно, исправьте их число.</translation>
    </message>
    <message>
      <source>it has {count} values, not 360, 541 or 720. Get a complete copy.</source>
      <translation>значений {count}, а не 360, 541 или 720. Возьмите полную копию.</translation>
    </message>
    <message>
      <source>it has {given}, but on this channel raster its channel {channel} is {freq:g} MHz. Correct one of the two, or choose the right channel raster.</source>
      <translation>указано {given}, но в этой сетке частот канал {channel} — это {freq:g} МГц. Исправьте одно из двух или выберите нужную сетку.</translation>
    </message>
    <message>
      <source>it holds more than {limit} files. Unpack the list from it.</source>
      <translation>в нём более {limit} файлов. Извлеките из него список.</translation>
    </message>
    <message>
      <source>it holds no list of stations. Unpack it, and pick the list.</source>
      <translation>в нём нет списка станций. Распакуйте его и выберите список.</translation>
    </message>
    <message>
      <source>it holds no polygons. Pick a polygon layer.</source>
      <translation>нет полигонов. Выберите полигональный слой.</translation>
    </message>
    <message>
      <source>it holds only 0 to 255, as a hillshade or a quality layer does. If these are heights, choose their unit in the advanced parameters.</source>
      <translation>значения только от 0 до 255, как у отмывки или слоя качества. Если это высоты, выберите их единицу в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>it holds only the numbers of the columns.</source>
      <translation>это нумерация столбцов.</translation>
    </message>
    <message>
      <source>it holds only the vertical pattern. Put the .az file of the same name in the same folder.</source>
      <translation>содержит только углы места. Положите рядом файл .az с тем же именем.</translation>
    </message>
    <message>
      <source>it holds several frequencies: {names}. Fill in freq_mhz, or name one in the column pattern, for example '{example}'.</source>
      <translation>в нём несколько частот: {names}. Заполните freq_mhz или укажите одну из них в pattern, например «{example}».</translation>
    </message>
    <message>
      <source>it holds several lists: {names}. Choose one with SHEET.</source>
      <translation>в нём несколько списков: {names}. Выберите один в SHEET.</translation>
    </message>
    <message>
      <source>it holds several polarisations: {names}. Set pol to H or V if the file has that one, or name one in the column pattern, for example '{example}'.</source>
      <translation>в нём несколько поляризаций: {names}. Задайте в pol H или V, если такая есть в файле, или укажите одну из них в pattern, например «{example}».</translation>
    </message>
    <message>
      <source>it holds several rasters of the same area. Unpack it, and select one.</source>
      <translation>содержит несколько растров одной местности. Распакуйте архив и выберите один.</translation>
    </message>
    <message>
      <source>it holds the value {value:g}, which is not a plausible height, so those cells were taken as voids. Declare it as a no-data value in the layer's properties. If the heights are in feet, choose that unit in the advanced parameters.</source>
      <translation>содержит значение {value:g}, которое не может быть высотой, поэтому такие ячейки приняты за пропуски. Объявите его значением «нет данных» в свойствах слоя, а если высоты в футах, укажите это в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>it holds the value {value:g}, which is not a valid count. Declare it as a no-data value in the layer's properties.</source>
      <translation>содержит значение {value:g}, которое не может быть численностью. Объявите его значением «нет данных» в свойствах слоя.</translation>
    </message>
    <message>
      <source>it holds {content}, which is not what this input needs. Select another raster.</source>
      <translation>он содержит {content}, а для этого входа нужно другое. Выберите другой растр.</translation>
    </message>
    <message>
      <source>it holds {count} antennas: {names}. Name one in the column pattern, for example '{example}'.</source>
      <translation>в нём несколько антенн ({count}): {names}. Укажите одну из них в pattern, например «{example}».</translation>
    </message>
    <message>
      <source>it is a colour image, not terrain heights. Use an elevation raster.</source>
      <translation>это цветное изображение, а не высоты. Используйте растр высот.</translation>
    </message>
    <message>
      <source>it is a remark, or the file is cut short here. Check the file's end.</source>
      <translation>это примечание, или файл здесь обрезан. Проверьте конец файла.</translation>
    </message>
    <message>
      <source>it is a table with no points, lines or polygons</source>
      <translation>это таблица без точек, линий и полигонов</translation>
    </message>
    <message>
      <source>it is a workbook or an archive. Save the table as tab-separated text, or unpack the pattern.</source>
      <translation>это электронная таблица или архив. Сохраните таблицу как текст с табуляцией или распакуйте диаграмму.</translation>
    </message>
    <message>
      <source>it is an input of this run</source>
      <translation>это входные данные этого расчёта</translation>
    </message>
    <message>
      <source>it is damaged or cut short ({cause}). Get a complete copy.</source>
      <translation>он повреждён или обрезан ({cause}). Получите целую копию.</translation>
    </message>
    <message>
      <source>it is damaged, locked by a password, or not a workbook. Save it again as .xlsx or .ods.</source>
      <translation>повреждён, защищён паролем или не является электронной таблицей. Сохраните его заново как .xlsx или .ods.</translation>
    </message>
    <message>
      <source>it is directional, but has no {section}. Add it.</source>
      <translation>антенна направленная, но нет раздела {section}. Добавьте его.</translation>
    </message>
    <message>
      <source>it is empty. Get a complete copy.</source>
      <translation>он пуст. Возьмите полную копию.</translation>
    </message>
    <message>
      <source>it is from another version of RadioZones. Update RadioZones, or calibrate again.</source>
      <translation>он создан другой версией RadioZones. Обновите RadioZones или повторите калибровку.</translation>
    </message>
    <message>
      <source>it is larger than {limit} MB. If it is a table of antennas, keep only the rows in use.</source>
      <translation>он больше {limit} МБ. Если это таблица антенн, оставьте только нужные строки.</translation>
    </message>
    <message>
      <source>it is neither a vector layer nor a raster</source>
      <translation>это не векторный слой и не растр</translation>
    </message>
    <message>
      <source>it is not a raster file. Export it as a GeoTIFF of heights, and use that.</source>
      <translation>это не растровый файл. Экспортируйте высоты в GeoTIFF и используйте его.</translation>
    </message>
    <message>
      <source>it is not closed by &lt;/NOTICE&gt;. Get a complete copy of it.</source>
      <translation>нет закрывающего &lt;/NOTICE&gt;. Возьмите полную копию файла.</translation>
    </message>
    <message>
      <source>it is not compatible under the summed interference. Its coverage probability is {rho:.2f}, where 0.5 is required, and the main interferer is {name}.</source>
      <translation>она не выдерживает суммарной помехи. Её вероятность охвата {rho:.2f} при требуемой 0,5, а основной источник помех — {name}.</translation>
    </message>
    <message>
      <source>it is not georeferenced. Georeference it first.</source>
      <translation>нет географической привязки. Сначала выполните привязку.</translation>
    </message>
    <message>
      <source>it is outside the range of the Hata model.</source>
      <translation>вне пределов применимости модели Хата.</translation>
    </message>
    <message>
      <source>it is so close to a border that the map may put it in the wrong country. Fill in the column country.</source>
      <translation>станция так близко к границе, что по карте страна может определиться неверно. Заполните столбец country.</translation>
    </message>
    <message>
      <source>it lacks some of its 36 effective heights, so its notice has none. Give terrain that covers its surroundings.</source>
      <translation>есть не все 36 эффективных высот, поэтому в заявке МСЭ их нет. Задайте ЦМР, покрывающую это место.</translation>
    </message>
    <message>
      <source>it lies outside the terrain, at {lat:.4f}° N, {lon:.4f}° E. Check its position, or add the tile {tiles}.</source>
      <translation>лежит вне рельефа: {lat:.4f}° с. ш., {lon:.4f}° в. д. Проверьте координаты или добавьте тайл {tiles}.</translation>
    </message>
    <message>
      <source>it lies outside the territory. Check both layers and their CRSs.</source>
      <translation>лежит вне территории. Проверьте оба слоя и их системы координат.</translation>
    </message>
    <message>
      <source>it may interfere with {names}, which could not be examined. Correct the errors that the log lists for them, and run again.</source>
      <translation>она может создавать помехи станциям {names}, которые не удалось проверить. Исправьте то, что сказано о них в журнале, и повторите расчёт.</translation>
    </message>
    <message>
      <source>it names channel {channel}, but the channel raster has {range}. Correct the channel, or choose another channel raster.</source>
      <translation>указан канал {channel}, а сетка частот содержит {range}. Исправьте одно из двух.</translation>
    </message>
    <message>
      <source>it names stations that are not in the input: {names}. Correct the ids.</source>
      <translation>в нём названы станции, которых нет во входном слое: {names}. Исправьте идентификаторы.</translation>
    </message>
    <message>
      <source>it needs a CRS, and a single numeric band. Check the layer.</source>
      <translation>нужны система координат и один канал с числами. Проверьте слой.</translation>
    </message>
    <message>
      <source>it needs attenuations above 40 dB, which a notice cannot hold. Lower its ERP.</source>
      <translation>ей нужны ослабления более 40 дБ, которые нельзя записать в заявку МСЭ. Снизьте её ЭИМ.</translation>
    </message>
    <message>
      <source>it needs the columns id_a and id_b. 'Channel constraints' makes such a table.</source>
      <translation>нужны столбцы id_a и id_b. Такую таблицу создаёт алгоритм «Ограничения на каналы».</translation>
    </message>
    <message>
      <source>it only receives, and is drawn as a typical transmitter of {erp:.1f} dBW.</source>
      <translation>работает только на приём и показана как типовой передатчик с ЭИМ {erp:.1f} дБВт.</translation>
    </message>
    <message>
      <source>it only receives, so it has no ERP to examine. Run 'Interference' to see the interference that it receives.</source>
      <translation>она только принимает, поэтому ЭИМ для экспертизы у неё нет. Чтобы узнать помехи ей, запустите «Расчёт помех».</translation>
    </message>
    <message>
      <source>it only receives, so it has nothing to notify.</source>
      <translation>работает только на приём, поэтому заявлять нечего.</translation>
    </message>
    <message>
      <source>it only receives, so it produces no field strength.</source>
      <translation>работает только на приём и поля не создаёт.</translation>
    </message>
    <message>
      <source>it repeats the header.</source>
      <translation>это повтор заголовка.</translation>
    </message>
    <message>
      <source>it replaces the station '{id}', and no existing station has that id. Correct the column replaces, or leave it empty for a new station.</source>
      <translation>она заменяет станцию «{id}», но существующей станции с таким id нет. Исправьте replaces или оставьте его пустым для новой станции.</translation>
    </message>
    <message>
      <source>it replaces the station '{id}', and several stations have that id. Give each a unique id.</source>
      <translation>она заменяет станцию «{id}», но такой id есть у нескольких. Дайте каждой свой.</translation>
    </message>
    <message>
      <source>it was computed before the position, antenna height or power of {names} changed. Compute it again. If it is still valid, clear the columns from_a, from_b and from_rest.</source>
      <translation>он рассчитан до изменения положения, высоты или мощности {names}. Постройте его заново; если же он по-прежнему верен, очистите from_a, from_b и from_rest.</translation>
    </message>
    <message>
      <source>it was computed for channels {valid}, and channel {channel} is in use. Compute it again for all the channels, or clear its column valid_for.</source>
      <translation>расчёт выполнен для каналов {valid}, а используется канал {channel}. Повторите его для всех каналов или очистите столбец valid_for.</translation>
    </message>
    <message>
      <source>it was downloaded by an earlier version, which set the land that is missing from GLO-30 to 0 m. Those cells were taken as voids. Download it again.</source>
      <translation>он загружен прежней версией, которая давала высоту 0 м суше, не опубликованной в GLO-30. Эти ячейки приняты за пропуски. Загрузите его заново.</translation>
    </message>
    <message>
      <source>it was edited, but its notice still names the administrations that agreed to its earlier data. Clear coord_t_adm or, if they agree again, clear t_imported.</source>
      <translation>она изменена, а в заявке МСЭ по-прежнему указаны администрации, согласовавшие её прежние параметры. Очистите coord_t_adm или, если они согласны и теперь, очистите t_imported.</translation>
    </message>
    <message>
      <source>it was edited, so these items of its earlier notice were left out: {keys}. Clear their columns, and enter any that are still valid in 'Further items'.</source>
      <translation>она изменена, поэтому эти элементы прежней заявки МСЭ не записаны: {keys}. Очистите их столбцы, а те, что остаются верными, введите в дополнительных элементах.</translation>
    </message>
    <message>
      <source>it was moved after the import, so the altitude of its old site (site_m) was left out. Correct site_m or, if it is still valid, clear t_imported.</source>
      <translation>она перемещена после импорта, поэтому site_m прежней площадки не записано. Исправьте его или, если оно по-прежнему верно, очистите t_imported.</translation>
    </message>
    <message>
      <source>it was moved by {distance:.2f} km, and its effective antenna heights are those of its old site. Run 'Effective antenna height' again. If they are still valid, clear heff_from.</source>
      <translation>она перенесена на {distance:.2f} км, а эффективные высоты остались от прежней площадки. Снова запустите «Эффективная высота антенны»; если же они верны, очистите heff_from.</translation>
    </message>
    <message>
      <source>it was moved without terrain data, so it keeps its mean effective antenna height.</source>
      <translation>перенесена без данных о рельефе, поэтому сохраняет свою среднюю эффективную высоту.</translation>
    </message>
    <message>
      <source>it was moved without terrain data, so its effective antenna heights are those of its old site.</source>
      <translation>она перенесена без рельефа, поэтому эффективные высоты остались от прежней площадки.</translation>
    </message>
    <message>
      <source>it was moved, and still has the site_m or ant_amsl_m of its old site. Correct or clear that value. If it is still valid, clear heff_from.</source>
      <translation>она перенесена, а site_m или ant_amsl_m остались от прежней площадки. Исправьте или очистите их; если же они верны, очистите heff_from.</translation>
    </message>
    <message>
      <source>it was not checked against the summed interference. Run 'Interference' for that.</source>
      <translation>она не проверена по суммарной помехе. Запустите для этого «Расчёт помех».</translation>
    </message>
    <message>
      <source>its .dbf file is missing, so it has no columns.</source>
      <translation>нет его файла .dbf, поэтому у него нет атрибутов.</translation>
    </message>
    <message>
      <source>its CRS is in feet, and the unit of its heights is not stated. Choose the unit of terrain heights in the advanced parameters.</source>
      <translation>система координат в футах, а единица высот не указана. Выберите единицу высот рельефа в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>its ERP is over 1,000 kW. Choose a smaller radius or a higher antenna.</source>
      <translation>её ЭИМ больше 1000 кВт. Уменьшите радиус или увеличьте высоту мачты.</translation>
    </message>
    <message>
      <source>its ERP is {erp:.1f} dBW, but power_w, gain_dbd and loss_db give {fed:.1f} dBW. The ERP was used. Correct or clear the wrong value.</source>
      <translation>её ЭИМ равна {erp:.1f} дБВт, а power_w, gain_dbd и loss_db дают {fed:.1f} дБВт. Взята ЭИМ. Исправьте или очистите неверное значение.</translation>
    </message>
    <message>
      <source>its GUNITS is '{text}'. Give the units of the gain and of the cuts, as in 'GUNITS:,DBI/DBR'.</source>
      <translation>в GUNITS указано «{text}». Задайте единицы усиления и сечений, например «GUNITS:,DBI/DBR».</translation>
    </message>
    <message>
      <source>its action is {action}, so it does not describe a station.</source>
      <translation>указано действие {action}, поэтому это не станция.</translation>
    </message>
    <message>
      <source>its angles are missing, repeated or out of order. Correct them.</source>
      <translation>углы пропущены, повторяются или идут не по порядку. Исправьте их.</translation>
    </message>
    <message>
      <source>its antenna height above ground, {height:g} m, is more than that of any existing mast. Check whether it is a height above sea level, or in feet.</source>
      <translation>высота подвеса её антенны, {height:g} м, больше высоты любой существующей мачты. Проверьте, не высота ли это над уровнем моря и не в футах ли она.</translation>
    </message>
    <message>
      <source>its antenna is below the terrain. Check its ant_amsl_m and site_m.</source>
      <translation>антенна ниже рельефа. Проверьте ant_amsl_m и site_m.</translation>
    </message>
    <message>
      <source>its antenna is {height:.0f} m above ground, but t_hgt_agl allows only 0 to 800 m, so the height was left out. Correct mast_m or ant_amsl_m.</source>
      <translation>высота подвеса равна {height:.0f} м, а t_hgt_agl допускает от 0 до 800 м, поэтому она не записана. Исправьте mast_m или ant_amsl_m.</translation>
    </message>
    <message>
      <source>its antenna pattern is for {low:g} to {high:g} MHz, but its frequency is {freq:g} MHz. Check the columns pattern and freq_mhz.</source>
      <translation>диаграмма дана для диапазона от {low:g} до {high:g} МГц, а частота станции — {freq:g} МГц. Проверьте pattern и freq_mhz.</translation>
    </message>
    <message>
      <source>its attenuations leave a gap of more than 90°. Fill in att_000 to att_350, including those that are 0.</source>
      <translation>между ослаблениями есть промежуток больше 90°. Заполните столбцы от att_000 до att_350, включая нулевые.</translation>
    </message>
    <message>
      <source>its bandwidth is unusual for its service, and the fee is based on it. Check bw_mhz.</source>
      <translation>её ширина полосы сильно отличается от обычной для службы, и плата начислена по ней. Проверьте её.</translation>
    </message>
    <message>
      <source>its bandwidth of {bandwidth:g} MHz exceeds its frequency. Give it in MHz, not kHz.</source>
      <translation>её ширина полосы {bandwidth:g} МГц больше её частоты. Задайте её в МГц, а не в кГц.</translation>
    </message>
    <message>
      <source>its best server may be a station beyond the maximum distance of the propagation model.</source>
      <translation>самой сильной здесь может быть станция за пределами диапазона модели.</translation>
    </message>
    <message>
      <source>its cell in the column '{column}' has an unreadable character.</source>
      <translation>в её ячейке в столбце «{column}» повреждена буква.</translation>
    </message>
    <message>
      <source>its channel already conflicts with that of {names}.</source>
      <translation>канал уже конфликтует с каналом станций: {names}.</translation>
    </message>
    <message>
      <source>its channel is not in the channel plan, so it has no frequency.</source>
      <translation>канала нет в сетке, поэтому нет и частоты.</translation>
    </message>
    <message>
      <source>its channel {channel} is not at {freq:g} MHz on any built-in channel raster. The frequency was used. Correct the wrong value.</source>
      <translation>её канал {channel} не соответствует частоте {freq:g} МГц ни в одной встроенной сетке. Взята частота. Исправьте неверное значение.</translation>
    </message>
    <message>
      <source>its channel {channel} may be a DAB block or a television channel, so it has no frequency. Give it a frequency, or set its service to dab.</source>
      <translation>её канал {channel} может быть блоком DAB или телевизионным каналом, поэтому частоты у неё нет. Задайте частоту или службу dab.</translation>
    </message>
    <message>
      <source>its class {value:g} is not in '{table}'. Choose the right table of land cover classes, or add the class to a copy in your presets folder.</source>
      <translation>класса {value:g} нет в «{table}». Выберите нужную таблицу классов или добавьте класс в её копию в своей папке справочников.</translation>
    </message>
    <message>
      <source>its compatibility is not checked: that needs a frequency, a power and an antenna height within the range of the propagation model.</source>
      <translation>совместимость не проверена: для этого нужны частота, мощность и высота в пределах применимости модели.</translation>
    </message>
    <message>
      <source>its compatibility is not checked: the preset tables have no receiver for its service and frequency. Correct the service or the frequency, or add the receiver to reception.csv and protection_ratio.csv.</source>
      <translation>её совместимость не проверена: в таблицах нет приёмника для её службы и частоты. Исправьте их или добавьте его в reception.csv и protection_ratio.csv.</translation>
    </message>
    <message>
      <source>its coordinates are 0, 0, which means that they are missing. Fill them in.</source>
      <translation>координаты 0, 0 означают, что их нет. Заполните их.</translation>
    </message>
    <message>
      <source>its coordinates are whole degrees. If other columns hold their minutes and seconds, name those in COLUMNS, as 'lat_min = 3; lat_sec = 4'.</source>
      <translation>её координаты — целые градусы. Если минуты и секунды записаны в других столбцах, укажите их в COLUMNS, например «lat_min = 3; lat_sec = 4».</translation>
    </message>
    <message>
      <source>its coordinates do not fit its CRS. Assign it the right CRS.</source>
      <translation>координаты не соответствуют системе координат слоя. Назначьте правильную систему координат.</translation>
    </message>
    <message>
      <source>its coordinates do not fit its CRS. Correct the CRS in the layer's properties.</source>
      <translation>координаты не соответствуют системе координат. Исправьте её в свойствах слоя.</translation>
    </message>
    <message>
      <source>its coordinates do not fit the CRS. Correct them or the CRS.</source>
      <translation>координаты не соответствуют системе координат. Исправьте их или её.</translation>
    </message>
    <message>
      <source>its coordinates do not fit the layer's CRS. Correct the point or the CRS.</source>
      <translation>координаты не соответствуют системе координат слоя. Исправьте точку или систему координат.</translation>
    </message>
    <message>
      <source>its coordinates do not fit the layer's CRS. Correct the polygon or the CRS.</source>
      <translation>координаты не соответствуют системе координат слоя. Исправьте полигон или систему координат.</translation>
    </message>
    <message>
      <source>its coordinates {x:.7g}, {y:.7g} do not fit the layer's CRS. Correct the point or the CRS.</source>
      <translation>координаты {x:.7g}, {y:.7g} не соответствуют системе координат слоя. Исправьте точку или систему координат.</translation>
    </message>
    <message>
      <source>its coordinates, such as '{text}', are not degrees. If they are projected, set CRS.</source>
      <translation>координаты, например «{text}», заданы не в градусах. Если они в проекции, задайте CRS.</translation>
    </message>
    <message>
      <source>its country '{name}' is not on the map, so the country was taken from its position.</source>
      <translation>страны «{name}» нет на карте, поэтому страна определена по координатам.</translation>
    </message>
    <message>
      <source>its country was taken from its position, because {cause}</source>
      <translation>страна определена по координатам, так как {cause}</translation>
    </message>
    <message>
      <source>its coverage probability is {rho:.3f}, and {least:g} is required. The main interferer is '{other}'.</source>
      <translation>её вероятность охвата — {rho:.3f} при требуемой {least:g}. Основной источник помех — «{other}».</translation>
    </message>
    <message>
      <source>its cuts peak at {peak:.1f} dBd, but its MDGAIN is {gain:.1f} dBd. Correct GUNITS or MDGAIN.</source>
      <translation>максимум сечений равен {peak:.1f} дБд, а MDGAIN — {gain:.1f} дБд. Исправьте GUNITS или MDGAIN.</translation>
    </message>
    <message>
      <source>its demand is 0, so it gets no channel.</source>
      <translation>demand равно 0, поэтому канал не присваивается.</translation>
    </message>
    <message>
      <source>its effective antenna height of {heff:.0f} m exceeds its antenna height above sea level, {antenna:.0f} m. Check both values and their unit.</source>
      <translation>её эффективная высота {heff:.0f} м больше высоты антенны над уровнем моря, {antenna:.0f} м. Проверьте оба значения и их единицу.</translation>
    </message>
    <message>
      <source>its effective heights are more than 90° apart, and were interpolated.</source>
      <translation>эффективные высоты отстоят друг от друга более чем на 90° и были интерполированы.</translation>
    </message>
    <message>
      <source>its effective heights could not be computed.</source>
      <translation>её эффективные высоты не удалось рассчитать.</translation>
    </message>
    <message>
      <source>its far end: {text}</source>
      <translation>дальний конец: {text}</translation>
    </message>
    <message>
      <source>its field strength does not reach the required level anywhere. Check its power, its antenna height and the terrain.</source>
      <translation>напряжённость поля нигде не достигает нужного уровня. Проверьте мощность, высоту подвеса и рельеф.</translation>
    </message>
    <message>
      <source>its file holds no style, so it is drawn in one colour. Write the result to a GeoPackage, which holds one.</source>
      <translation>в файле нет стиля, поэтому слой показан одним цветом. Сохраните результат в GeoPackage: в нём стиль хранится.</translation>
    </message>
    <message>
      <source>its format cannot hold a row with no geometry</source>
      <translation>этот формат не может хранить строку без геометрии</translation>
    </message>
    <message>
      <source>its format differs from the other lines of the FCC query. Correct it.</source>
      <translation>это не такая же строка выборки FCC, как остальные. Исправьте её.</translation>
    </message>
    <message>
      <source>its format is unknown. Get it as MSI/Planet, NSMA WG16.99.050, an Atoll table, SPLAT! .az or Radio Mobile .ant.</source>
      <translation>его формат неизвестен. Возьмите диаграмму в формате MSI/Planet, NSMA WG16.99.050, таблицы Atoll, SPLAT! .az или Radio Mobile .ant.</translation>
    </message>
    <message>
      <source>its formula failed: {cause}</source>
      <translation>её формула не вычислена: {cause}</translation>
    </message>
    <message>
      <source>its formula uses '{name}', which is neither a column nor a computed value. Correct the name, or add the column. Write a text in single quotation marks.</source>
      <translation>в её формуле есть «{name}», но это не столбец и не вычисляемая величина. Исправьте имя или добавьте столбец. Текст пишите в одинарных кавычках.</translation>
    </message>
    <message>
      <source>its formula uses {name}, and the layer has no such column. Run 'Population coverage' on the zones, and compute the fees from its output.</source>
      <translation>в её формуле есть {name}, а в слое нет такого столбца. Запустите для зон алгоритм «Охват населения» и начислите плату по его результату.</translation>
    </message>
    <message>
      <source>its frequency is outside GE84 and GE06. Correct t_notice_type and t_fragment.</source>
      <translation>частота вне полос GE84 и GE06. Исправьте t_notice_type и t_fragment.</translation>
    </message>
    <message>
      <source>its frequency of {freq:g} MHz is not exactly on the channel raster, so the nearest channel was used.</source>
      <translation>частота {freq:g} МГц не совпадает с сеткой и отнесена к ближайшему каналу.</translation>
    </message>
    <message>
      <source>its frequency of {freq:g} MHz is not on the channel raster, which has {range}. Choose the right channel raster.</source>
      <translation>частоты {freq:g} МГц нет в сетке, которая содержит {range}. Выберите нужную сетку частот.</translation>
    </message>
    <message>
      <source>its geometry is not a single point. Give each station one point.</source>
      <translation>геометрия — не одиночная точка. Задайте каждой станции одну точку.</translation>
    </message>
    <message>
      <source>its heights are in the unknown unit '{unit}'. Choose the unit of terrain heights in the advanced parameters.</source>
      <translation>высоты заданы в неизвестной единице «{unit}». Выберите единицу высот рельефа в дополнительных параметрах.</translation>
    </message>
    <message>
      <source>its imported H and V patterns do not add up to its attenuations, so the attenuations were written for both. If that is right, clear t_ant_dir, t_attn_h and t_attn_v.</source>
      <translation>импортированные диаграммы H и V в сумме не дают её ослаблений, поэтому для обеих записаны эти ослабления. Если это верно, очистите t_ant_dir, t_attn_h и t_attn_v.</translation>
    </message>
    <message>
      <source>its largest part lies in no category, so it is charged part by part.</source>
      <translation>наибольшая часть зоны лежит вне категорий, поэтому плата начислена по частям.</translation>
    </message>
    <message>
      <source>its list of channels is empty. Give the available channels (CHANNELS) or a channel raster, or fill in its column channels.</source>
      <translation>список каналов пуст. Задайте доступные каналы (CHANNELS) или сетку частот либо заполните столбец channels.</translation>
    </message>
    <message>
      <source>its list of channels is empty: none of '{list}' is available. Extend its own list, or the available channels.</source>
      <translation>список каналов пуст: ни один из «{list}» не доступен. Расширьте один из списков.</translation>
    </message>
    <message>
      <source>its map is empty beyond the maximum distance of the propagation model.</source>
      <translation>за пределами диапазона модели её карта пуста.</translation>
    </message>
    <message>
      <source>its mast_m was changed, but ant_amsl_m, which has priority, was not. Change or clear ant_amsl_m too.</source>
      <translation>её mast_m изменена, а ant_amsl_m, имеющая приоритет, — нет. Измените или очистите и ant_amsl_m.</translation>
    </message>
    <message>
      <source>its mean radius is {radius:.2f} km at most, {lack:.3g} km short of the required radius, min_r_km. Add a larger transmitter or mast to the price list.</source>
      <translation>средний радиус не больше {radius:.2f} км, до min_r_km не хватает {lack:.3g} км. Добавьте в прейскурант более мощный передатчик или более высокую мачту.</translation>
    </message>
    <message>
      <source>its network has several frequencies, and the area that they share is charged once for all of them. To charge each frequency, name the network in the column sfn, and select that as the network column.</source>
      <translation>у её сети несколько частот, а их общая территория оплачена один раз за все. Чтобы начислить плату за каждую частоту, укажите сеть в столбце sfn и выберите его как столбец сети.</translation>
    </message>
    <message>
      <source>its notice lacks {keys}. Enter them in 'Further items', or add columns with these names.</source>
      <translation>в заявке МСЭ нет {keys}. Введите их в дополнительных элементах или добавьте столбцы с такими именами.</translation>
    </message>
    <message>
      <source>its notice lacks {keys}. Fill in {fields}.</source>
      <translation>в заявке МСЭ нет {keys}. Заполните {fields}.</translation>
    </message>
    <message>
      <source>its own effective antenna heights were used.</source>
      <translation>взяты её собственные эффективные высоты.</translation>
    </message>
    <message>
      <source>its pattern file '{name}' was not found. Give its full path, or the pattern folder.</source>
      <translation>файл диаграммы «{name}» не найден. Задайте полный путь или папку с диаграммами.</translation>
    </message>
    <message>
      <source>its pattern file has a vertical cut only for another frequency or polarisation, so none was used. Check the file's PATFRE and POLARI.</source>
      <translation>вертикальная диаграмма в файле есть только для другой частоты или поляризации, поэтому она не учтена. Проверьте в файле PATFRE и POLARI.</translation>
    </message>
    <message>
      <source>its pattern file states a downtilt of {tilt:g}°, but its vertical cut points above the horizon. Check the sign of the file's vertical angles.</source>
      <translation>в файле диаграммы указан наклон вниз {tilt:g}°, но вертикальная диаграмма направлена выше горизонта. Проверьте знак вертикальных углов в файле.</translation>
    </message>
    <message>
      <source>its pattern has no vertical plane, so tilt has no effect.</source>
      <translation>в диаграмме нет вертикальной плоскости, поэтому tilt ни на что не влияет.</translation>
    </message>
    <message>
      <source>its pattern is strongest at an elevation of {angle:g}°. Check that the file's vertical angles start at the horizon.</source>
      <translation>максимум диаграммы лежит под углом места {angle:g}°. Проверьте, что вертикальные углы в файле отсчитаны от горизонта.</translation>
    </message>
    <message>
      <source>its pattern looks like relative field strengths. Give attenuations in dB.</source>
      <translation>диаграмма похожа на относительные напряжённости поля. Задайте ослабления в дБ.</translation>
    </message>
    <message>
      <source>its pattern was read clockwise, which not every NSMA file follows, and its sides differ by up to {apart:.0f} dB. Compare the preview with the data sheet; if it is mirrored, give att_000 to att_350.</source>
      <translation>диаграмма прочитана по часовой стрелке, что верно не для всех файлов NSMA, а её стороны различаются на величину до {apart:.0f} дБ. Сравните её в окне просмотра с паспортом антенны; если она зеркальна, задайте поля от att_000 до att_350.</translation>
    </message>
    <message>
      <source>its polarisation is {pol}, but its antenna pattern is for {other}. Check the columns pattern and pol.</source>
      <translation>в pol указано {pol}, а диаграмма дана для {other}. Проверьте pattern и pol.</translation>
    </message>
    <message>
      <source>its polygon is a coordination zone, which is far larger than the area that it serves. Use the output of 'Service zones'.</source>
      <translation>её полигон — координационная зона, которая намного больше обслуживаемой территории. Используйте результат алгоритма «Зоны обслуживания».</translation>
    </message>
    <message>
      <source>its polygon is only the interference-free part of its zone, so the fee is too low. Use the output of 'Service zones'.</source>
      <translation>её полигон — лишь часть зоны, свободная от помех, поэтому плата занижена. Используйте результат алгоритма «Зоны обслуживания».</translation>
    </message>
    <message>
      <source>its polygon no longer has the area in area_km2, so its population count may be out of date. Run 'Population coverage' again.</source>
      <translation>площадь её полигона уже не равна area_km2, поэтому численность населения могла устареть. Снова запустите алгоритм «Охват населения».</translation>
    </message>
    <message>
      <source>its polygon was invalid, and was repaired.</source>
      <translation>полигон был некорректен и исправлен.</translation>
    </message>
    <message>
      <source>its polygons overlap, so the unserved ones are not listed.</source>
      <translation>его полигоны перекрываются, поэтому список необслуживаемых не выводится.</translation>
    </message>
    <message>
      <source>its power or antenna height was limited to the maritime table's range of 10 to 50 W and 9.5 to 300 m.</source>
      <translation>мощность или высота приведены к пределам таблицы морской службы: 10–50 Вт и 9.5–300 м.</translation>
    </message>
    <message>
      <source>its preset minimum field strength already includes the location correction, which is now applied twice. Leave the location percentage at 50%, or fill in emin_dbu.</source>
      <translation>в её типовой минимальной напряжённости поля доля местоположений уже учтена, и теперь она учитывается дважды. Оставьте 50% или заполните emin_dbu.</translation>
    </message>
    <message>
      <source>its preset trigger field strength is for a receiver at 10 m and 1% of the time, and this run has {height:g} m and {time:g}%, so the zone is too small. Use 10 m and 1%.</source>
      <translation>порог из справочника задан для приёма на высоте 10 м и 1% времени, а в этом расчёте {height:g} м и {time:g}%, поэтому зона занижена. Задайте эти два значения.</translation>
    </message>
    <message>
      <source>its price is extrapolated beyond the price list.</source>
      <translation>цена экстраполирована за пределы прейскуранта.</translation>
    </message>
    <message>
      <source>its radius_km was taken as the required radius, and is now in min_r_km.</source>
      <translation>radius_km принято за требуемый радиус и перенесено в min_r_km.</translation>
    </message>
    <message>
      <source>its result leaves out the interference of {names}, which could not be computed. Correct the errors given in their status, and run again.</source>
      <translation>в её результате не учтены помехи от {names}: их не удалось рассчитать. Исправьте ошибки, указанные в их столбце status, и повторите запуск.</translation>
    </message>
    <message>
      <source>its results depend on {names}, whose data are doubtful: see the log.</source>
      <translation>её результаты зависят от станций {names}, данные которых сомнительны: см. журнал.</translation>
    </message>
    <message>
      <source>its service's model is {model}, which does not use the surroundings of the receiver. Choose ITU-R P.1546 to use them.</source>
      <translation>для её службы принята модель {model}, которая не учитывает окружение приёмника. Чтобы учесть его, выберите МСЭ-R P.1546.</translation>
    </message>
    <message>
      <source>its serving station: {text}</source>
      <translation>обслуживающая станция: {text}</translation>
    </message>
    <message>
      <source>its site has no terrain, so its altitude was taken as sea level.</source>
      <translation>на площадке нет рельефа, поэтому принят уровень моря.</translation>
    </message>
    <message>
      <source>its site is not in any country on the map, and was assigned to {name}. Fill in the column country.</source>
      <translation>не попадает ни в одну страну; принято: {name}. Заполните country.</translation>
    </message>
    <message>
      <source>its site is not in any country on the map, so all countries count as foreign. Fill in the column country.</source>
      <translation>станция не попадает ни в одну страну, поэтому все страны считаются иностранными. Заполните столбец country.</translation>
    </message>
    <message>
      <source>its site is on a void in the terrain. Fill in site_m or ant_amsl_m, or add a second terrain raster that fills the void.</source>
      <translation>стоит на пропуске в рельефе. Задайте site_m или ant_amsl_m либо добавьте вторую ЦМР, закрывающую пропуск.</translation>
    </message>
    <message>
      <source>its station could not be computed: see the log.</source>
      <translation>её станцию не удалось рассчитать: см. журнал.</translation>
    </message>
    <message>
      <source>its style has no symbol for any feature</source>
      <translation>в его стиле нет знака ни для одного объекта</translation>
    </message>
    <message>
      <source>its value in the column '{column}' is not used. If it belongs in {name}, add it there, or write '{name} = {reference}' in COLUMNS; if not, write 'ignore = {reference}'.</source>
      <translation>её значение в столбце «{column}» не используется. Если оно относится к {name}, добавьте его туда или запишите в COLUMNS «{name} = {reference}»; если нет — «ignore = {reference}».</translation>
    </message>
    <message>
      <source>its values by azimuth were read as attenuations, but none is under {least:g} dB. If they are powers or heights, convert or rename the columns. If they are attenuations, name the columns att_000 to att_350.</source>
      <translation>её значения по азимутам прочитаны как ослабления, но ни одно из них не меньше {least:g} дБ. Если это мощности или высоты, пересчитайте или переименуйте столбцы; если нет, назовите их от att_000 до att_350.</translation>
    </message>
    <message>
      <source>its vertical cut covers only {low:g}° to {high:g}°, so the gain at steeper angles is uncertain. For those, get a pattern with the whole cut.</source>
      <translation>вертикальная диаграмма дана только от {low:g}° до {high:g}°, поэтому для более крутых лучей она ненадёжна. Для них возьмите файл с полной диаграммой.</translation>
    </message>
    <message>
      <source>its zone cannot be drawn in the layer's CRS. Reproject the layer to EPSG:4326.</source>
      <translation>зону нельзя построить в системе координат слоя. Перепроецируйте слой в EPSG:4326.</translation>
    </message>
    <message>
      <source>its zone is a sector. Clear its beam_deg.</source>
      <translation>зона — сектор. Очистите beam_deg.</translation>
    </message>
    <message>
      <source>its zone is not a field strength contour of a broadcasting or land mobile service. Fill in radius_km.</source>
      <translation>зона не является контуром вещательной или сухопутной подвижной службы. Задайте radius_km.</translation>
    </message>
    <message>
      <source>its zone is not a field strength contour, so it does not depend on power and antenna height. Set fixed to 1.</source>
      <translation>зона не является контуром и не зависит от мощности и высоты подвеса. Задайте fixed = 1.</translation>
    </message>
    <message>
      <source>its zone is taken here as the contour of its minimum field strength, not by the usual rule for its service. To use another zone, fill in radius_km.</source>
      <translation>её зона здесь — контур минимальной напряжённости поля, а не зона по правилу её службы. Чтобы задать другую, заполните radius_km.</translation>
    </message>
    <message>
      <source>its zone lies outside every category.</source>
      <translation>зона лежит вне всех категорий.</translation>
    </message>
    <message>
      <source>its zone lies outside the national limits. Check its position.</source>
      <translation>зона лежит вне национальных границ. Проверьте координаты.</translation>
    </message>
    <message>
      <source>its {axis} '{text}' has no letter for its hemisphere, unlike the others. Add the letter, or set {parameter}.</source>
      <translation>её {axis} «{text}» не имеет буквы полушария, как у остальных. Добавьте её или задайте {parameter}.</translation>
    </message>
    <message>
      <source>its {axis} '{text}' is not in the form of the others, and was read as {degrees:.6f}°.</source>
      <translation>её {axis} «{text}» записана не так, как остальные, и прочитана как {degrees:.6f}°.</translation>
    </message>
    <message>
      <source>its {axis} '{text}' is not in the form of the others, such as '{example}'. Write it in the same form.</source>
      <translation>её {axis} «{text}» записана не так, как остальные, например «{example}». Запишите её так же.</translation>
    </message>
    <message>
      <source>its {axis} '{text}' was read as {side}, as were those with no sign. Write its hemisphere's letter in place of the minus.</source>
      <translation>её {axis} «{text}» прочитана как {side}, как и значения без знака. Запишите вместо минуса букву полушария.</translation>
    </message>
    <message>
      <source>its {keyword} is {stated:g}, but it holds {count}. Get a complete copy.</source>
      <translation>в {keyword} указано {stated:g}, а найдено {count}. Возьмите полную копию.</translation>
    </message>
    <message>
      <source>judging by its values, the column '{column}' is not an antenna height above ground, and was read as {name}. If that is right, write '{entry} = {reference}' in COLUMNS. If not, write 'mast = {reference}'.</source>
      <translation>судя по значениям, столбец «{column}» — не высота подвеса, и он прочитан как {name}. Если это верно, запишите в COLUMNS «{entry} = {reference}»; если нет — «mast = {reference}».</translation>
    </message>
    <message>
      <source>judging by their values, the columns {names} were read as parts of the coordinates. If that is wrong, write 'ignore = ' and the column's name in COLUMNS.</source>
      <translation>судя по значениям, столбцы {names} прочитаны как части координат. Если это не так, запишите в COLUMNS «ignore = » и имя столбца.</translation>
    </message>
    <message>
      <source>kW</source>
      <translation>кВт</translation>
    </message>
    <message>
      <source>km</source>
      <translation>км</translation>
    </message>
    <message>
      <source>km²</source>
      <translation>км²</translation>
    </message>
    <message>
      <source>land cover</source>
      <translation>земной покров</translation>
    </message>
    <message>
      <source>land-cover terms need a model that uses terrain profiles. Calibrate again.</source>
      <translation>для поправок на тип местности нужна модель, учитывающая рельеф. Повторите калибровку.</translation>
    </message>
    <message>
      <source>latitude</source>
      <translation>широта</translation>
    </message>
    <message>
      <source>lattice,hexagon,cell,cluster,triad,reuse,rhombic</source>
      <translation>решётка,шестиугольник,сота,кластер,триада,повторное использование,ромб</translation>
    </message>
    <message>
      <source>letters that ISO-8859-1 lacks were written without their accents.</source>
      <translation>буквы, которых нет в ISO-8859-1, записаны без диакритических знаков.</translation>
    </message>
    <message>
      <source>licence,proposal,new station,permissible ERP,frequency scan,GE84,GE06</source>
      <translation>разрешение,заявка,новая станция,разрешённая ЭИМ,обзор частот,GE84,GE06</translation>
    </message>
    <message>
      <source>licence,tariff,invoice,territory,price,radio</source>
      <translation>лицензия,тариф,счёт,территория,цена,радио</translation>
    </message>
    <message>
      <source>line of sight,Fresnel,clearance,link,earth bulge,obstacle</source>
      <translation>прямая видимость,Френель,просвет,линия связи,кривизна Земли,препятствие</translation>
    </message>
    <message>
      <source>line {line} holds zero bytes where text was lost. Get a complete copy.</source>
      <translation>в строке {line} нулевые байты на месте утраченного текста. Получите целую копию.</translation>
    </message>
    <message>
      <source>line {line} is '{text}', after ENDFIL. Give each antenna its own file.</source>
      <translation>строка {line}, «{text}», стоит после ENDFIL. Сохраните каждую антенну в отдельном файле.</translation>
    </message>
    <message>
      <source>line {line} is '{text}', and {count} values follow it. Get a complete copy of the file, with each plane once.</source>
      <translation>в строке {line} стоит «{text}», а значений после неё: {count}. Возьмите полную копию файла, где каждая плоскость дана один раз.</translation>
    </message>
    <message>
      <source>line {line} is '{text}', but should hold {count} number(s). Correct it.</source>
      <translation>в строке {line} стоит «{text}», а чисел в ней должно быть: {count}. Исправьте её.</translation>
    </message>
    <message>
      <source>line {line} is not 'key = value'. Correct it.</source>
      <translation>строка {line} не имеет вида «ключ = значение». Исправьте её.</translation>
    </message>
    <message>
      <source>line {line} is not {encoding} text. Set ENCODING, or save it as UTF-8.</source>
      <translation>строка {line} — не текст в {encoding}. Задайте ENCODING или сохраните файл в UTF-8.</translation>
    </message>
    <message>
      <source>lines {first} and {second} start the same cut for one frequency and polarisation. Keep one of them.</source>
      <translation>в строках {first} и {second} начинается одно и то же сечение для одной частоты и поляризации. Оставьте одно из них.</translation>
    </message>
    <message>
      <source>longitude</source>
      <translation>долгота</translation>
    </message>
    <message>
      <source>m</source>
      <translation>м</translation>
    </message>
    <message>
      <source>m, the radius divided by the radio horizon</source>
      <translation>m — отношение радиуса к радиогоризонту</translation>
    </message>
    <message>
      <source>map,print,layout,legend,PDF,PNG,KMZ,KML,Google Earth</source>
      <translation>карта,печать,макет,легенда,PDF,PNG,KMZ,KML,Google Earth</translation>
    </message>
    <message>
      <source>margins over interference</source>
      <translation>запас по помехам</translation>
    </message>
    <message>
      <source>masts,choose,cover,coverage,integer programming,optimise</source>
      <translation>мачты,выбор,охват,покрытие,целочисленное программирование,оптимизация</translation>
    </message>
    <message>
      <source>measurement,drive test,P.1812,point to point,prediction,error</source>
      <translation>измерение,драйв-тест,P.1812,точка-точка,прогноз,ошибка</translation>
    </message>
    <message>
      <source>measurement,drive test,model tuning,calibration,correction,RSSI</source>
      <translation>измерение,драйв-тест,настройка модели,калибровка,поправка,RSSI</translation>
    </message>
    <message>
      <source>minimum field strength,noise,C/N,FM gain,de-emphasis,protection ratio</source>
      <translation>минимальная напряжённость поля,шум,C/N,выигрыш ЧМ,предыскажения,защитное отношение</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>минуты</translation>
    </message>
    <message>
      <source>missing terrain was taken as flat, at 0 m. If that area is land, add its terrain tiles.</source>
      <translation>недостающий рельеф принят за равнину на высоте 0 м. Там, где это суша, добавьте тайлы.</translation>
    </message>
    <message>
      <source>missing terrain was taken as sea level on {count} of {total} radials.</source>
      <translation>недостающий рельеф принят за уровень моря на части радиалов: {count} из {total}.</translation>
    </message>
    <message>
      <source>network,design,cost,budget,sites,SFN,coverage</source>
      <translation>сеть,проектирование,стоимость,бюджет,площадки,ОЧС,SFN,покрытие</translation>
    </message>
    <message>
      <source>new</source>
      <translation>новая</translation>
    </message>
    <message>
      <source>new {id}</source>
      <translation>новая {id}</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>no ITU symbol is known for '{text}'. Write the symbol, such as CZE or G.</source>
      <translation>для «{text}» неизвестно обозначение МСЭ. Укажите обозначение, например CZE или G.</translation>
    </message>
    <message>
      <source>no antenna pattern makes it acceptable on this channel. Try another one.</source>
      <translation>на этом канале она недопустима ни с какой диаграммой направленности. Попробуйте другой.</translation>
    </message>
    <message>
      <source>no available channel suits its service and its own list of channels. Extend that list, or the available channels.</source>
      <translation>ни один доступный канал не подходит к её службе и её собственному списку. Расширьте один из списков.</translation>
    </message>
    <message>
      <source>no channel is allowed both for it and for all other stations of its SFN. Allow more channels.</source>
      <translation>нет канала, разрешённого и этой станции, и всей её ОЧС. Расширьте списки.</translation>
    </message>
    <message>
      <source>no channel is free. It is blocked by {names}. Allow more channels, or lower a power.</source>
      <translation>нет свободного канала. Мешают: {names}. Разрешите больше каналов или снизьте мощность.</translation>
    </message>
    <message>
      <source>no channel suits both it and the channel requests that must keep an exact separation from it.</source>
      <translation>нет канала, подходящего и этой заявке, и заявкам с точным разносом от неё.</translation>
    </message>
    <message>
      <source>no channel was free for it, so it was given the channel whose nearest co-channel station is furthest away.</source>
      <translation>свободного канала для неё не нашлось, поэтому ей дан тот, ближайший пользователь которого дальше всех.</translation>
    </message>
    <message>
      <source>no column with counts was selected, so each feature counts as 1.</source>
      <translation>столбец численности не выбран, поэтому каждый объект считается за 1.</translation>
    </message>
    <message>
      <source>no constraint names it, so nothing was checked.</source>
      <translation>не упомянута ни в одном ограничении, поэтому ничего не проверено.</translation>
    </message>
    <message>
      <source>no fee</source>
      <translation>плата не начислена</translation>
    </message>
    <message>
      <source>no limit: no station within 1,000 km is near in frequency</source>
      <translation>без ограничения: в пределах 1000 км нет станций, близких по частоте</translation>
    </message>
    <message>
      <source>no name column was selected, so each feature is a country.</source>
      <translation>столбец названия не выбран, поэтому каждый объект считается страной.</translation>
    </message>
    <message>
      <source>no national limits were given, so the whole zone is counted.</source>
      <translation>национальные границы не заданы, поэтому учтена вся зона.</translation>
    </message>
    <message>
      <source>no part of its zone is free of interference.</source>
      <translation>из-за помех от зоны ничего не остаётся.</translation>
    </message>
    <message>
      <source>no station could be computed. {cause}</source>
      <translation>не удалось рассчитать ни одной станции. {cause}</translation>
    </message>
    <message>
      <source>no station has a channel on the channel raster. Fill in the column channel, or choose another channel raster.</source>
      <translation>ни у одной станции нет канала из сетки частот. Заполните channel или проверьте сетку.</translation>
    </message>
    <message>
      <source>no station lies within {radius:g} km. Increase the range.</source>
      <translation>в пределах {radius:g} км нет станций. Увеличьте дальность.</translation>
    </message>
    <message>
      <source>no weight column was selected, so every category has the weight 1.</source>
      <translation>столбец веса не выбран, поэтому вес всех категорий равен 1.</translation>
    </message>
    <message>
      <source>none of its CASE conditions is true, so it gives NULL. Check the station's values, or add a condition.</source>
      <translation>ни одно из её условий не выполнено, поэтому она даёт NULL. Проверьте параметры станции или добавьте условие.</translation>
    </message>
    <message>
      <source>none of its features has a geometry. Pick a layer with geometries.</source>
      <translation>ни у одного объекта нет геометрии. Выберите слой с геометрией.</translation>
    </message>
    <message>
      <source>none of its first {count} rows has known headings such as lat, lon and name. Name the columns in COLUMNS, by heading or by position, as 'lat = Y; lon = X' or 'name = 1; lat = 2; lon = 3'.</source>
      <translation>ни в одной из его первых {count} строк нет известных заголовков, таких как lat, lon и name. Укажите столбцы в COLUMNS по заголовку или по номеру: «lat = Y; lon = X» или «name = 1; lat = 2; lon = 3».</translation>
    </message>
    <message>
      <source>none of its values comes near the maximum gain. Check the scale of its values.</source>
      <translation>значения нигде не приближаются к максимуму. Проверьте масштаб.</translation>
    </message>
    <message>
      <source>north or south</source>
      <translation>северная или южная</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>не проверена</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>нет данных</translation>
    </message>
    <message>
      <source>nuisance {value} dB(µV/m)</source>
      <translation>помеха {value} дБ(мкВ/м)</translation>
    </message>
    <message>
      <source>offset12 must be empty, or a whole number from 0 to 11.</source>
      <translation>offset12 должно быть пустым или целым числом от 0 до 11.</translation>
    </message>
    <message>
      <source>on the path of an interferer, {text}</source>
      <translation>на трассе мешающей станции {text}</translation>
    </message>
    <message>
      <source>only the broadcast mode of Longley-Rice has a percentage of locations. Set the mode of variability to 'Broadcast', or the locations to 50%.</source>
      <translation>процент местоположений задаётся только в радиовещательном режиме модели Лонгли — Райса. Выберите режим изменчивости «Радиовещание» или задайте 50% местоположений.</translation>
    </message>
    <message>
      <source>other stations have no zone, so what it serves alone may be overstated.</source>
      <translation>у других станций нет зон, поэтому обслуживаемое только ею может быть завышено.</translation>
    </message>
    <message>
      <source>pairwise margin</source>
      <translation>попарный запас</translation>
    </message>
    <message>
      <source>path must be one of {kinds}.</source>
      <translation>path должно быть одним из значений: {kinds}.</translation>
    </message>
    <message>
      <source>pattern file '{name}': {cause}</source>
      <translation>файл диаграммы «{name}»: {cause}</translation>
    </message>
    <message>
      <source>people,population,served,census,households,licence condition</source>
      <translation>жители,население,охват,перепись,домохозяйства,условие лицензии</translation>
    </message>
    <message>
      <source>placement,optimise,coverage,power,compatibility,EMC,network</source>
      <translation>размещение,оптимизация,покрытие,мощность,совместимость,ЭМС,сеть</translation>
    </message>
    <message>
      <source>pol is '{text}'. Write H, V or M.</source>
      <translation>в pol стоит «{text}». Укажите H, V или M.</translation>
    </message>
    <message>
      <source>power {value}</source>
      <translation>мощность {value}</translation>
    </message>
    <message>
      <source>protection_ratio.csv has no protection ratio curve for FM against FM. Add one.</source>
      <translation>в protection_ratio.csv нет кривой для помехи ЧМ от ЧМ. Добавьте её.</translation>
    </message>
    <message>
      <source>protection_ratio.csv has no protection ratio for wanted '{wanted}' against unwanted '{unwanted}'. Add one to a copy in your presets folder, or take the constraints from given distances.</source>
      <translation>в protection_ratio.csv нет защитного отношения для «{wanted}» при помехе от «{unwanted}». Добавьте его в копию в своей папке справочников или стройте ограничения по заданным расстояниям.</translation>
    </message>
    <message>
      <source>protection_ratio.csv has no system '{system}', so the default protection ratios of its service were used.</source>
      <translation>в protection_ratio.csv нет системы «{system}», поэтому взяты обычные защитные отношения службы.</translation>
    </message>
    <message>
      <source>radius {value}</source>
      <translation>радиус {value}</translation>
    </message>
    <message>
      <source>range up to {high:g}</source>
      <translation>диапазон до {high:g}</translation>
    </message>
    <message>
      <source>range {low:g} to {high:g}</source>
      <translation>диапазон от {low:g} до {high:g}</translation>
    </message>
    <message>
      <source>rise of usable field strength</source>
      <translation>рост используемой напряжённости поля</translation>
    </message>
    <message>
      <source>sea</source>
      <translation>море</translation>
    </message>
    <message>
      <source>seconds</source>
      <translation>секунды</translation>
    </message>
    <message>
      <source>select the column with the measurements: {names}.</source>
      <translation>выберите столбец с измерениями: {names}.</translation>
    </message>
    <message>
      <source>separation too small</source>
      <translation>разнос мал</translation>
    </message>
    <message>
      <source>several sheets list stations: {names}. Choose one with SHEET.</source>
      <translation>станции есть на нескольких листах: {names}. Выберите один в SHEET.</translation>
    </message>
    <message>
      <source>several stations have the id '{id}'. Give each a unique id.</source>
      <translation>у нескольких станций id «{id}». Дайте каждой свой.</translation>
    </message>
    <message>
      <source>site_m is {site:.0f} m, but the terrain there is at {ground:.0f} m. Check its position, or clear site_m.</source>
      <translation>site_m равна {site:.0f} м, а в ЦМР там {ground:.0f} м. Проверьте положение или очистите site_m.</translation>
    </message>
    <message>
      <source>some ids are in only one of the two files: {count}, such as '{id}'.</source>
      <translation>идентификаторов, которые есть только в одном из двух файлов: {count}, например «{id}».</translation>
    </message>
    <message>
      <source>some of its paths extend beyond the land cover, so no clutter was applied there. Use a land cover raster with a larger extent.</source>
      <translation>некоторые её трассы выходят за растр земного покрова, и там препятствия не учтены. Задайте растр большего охвата.</translation>
    </message>
    <message>
      <source>some of the other stations have no position, so its list of affected stations may be incomplete.</source>
      <translation>у некоторых других станций нет положения, поэтому её список может быть неполным.</translation>
    </message>
    <message>
      <source>stations left out: {count}. {cause}</source>
      <translation>пропущено станций: {count}. {cause}</translation>
    </message>
    <message>
      <source>stations that could not be computed are left out: {count}.</source>
      <translation>пропущено станций, которые не удалось рассчитать: {count}.</translation>
    </message>
    <message>
      <source>summed interference too high</source>
      <translation>суммарная помеха велика</translation>
    </message>
    <message>
      <source>t_action is '{text}'. Write ADD or MODIFY.</source>
      <translation>t_action равно «{text}». Укажите ADD или MODIFY.</translation>
    </message>
    <message>
      <source>terrain</source>
      <translation>рельеф</translation>
    </message>
    <message>
      <source>terrain heights</source>
      <translation>высоты рельефа</translation>
    </message>
    <message>
      <source>terrain is missing along the path. Add terrain tiles.</source>
      <translation>на трассе не хватает рельефа. Добавьте тайлы.</translation>
    </message>
    <message>
      <source>terrain is missing for {share:g}% of the area within {radius:.0f} km, starting at {nearest:.1f} km. Add terrain tiles, or fill the voids.</source>
      <translation>нет рельефа для {share:g}% территории в радиусе {radius:.0f} км, начиная с {nearest:.1f} км. Добавьте тайлы или заполните пропуски.</translation>
    </message>
    <message>
      <source>the archive '{name}' is cut short or fails its checksum</source>
      <translation>архив «{name}» обрезан, или не сходится его контрольная сумма</translation>
    </message>
    <message>
      <source>the archive is damaged, cut short or locked by a password. Get a complete copy, or unpack it.</source>
      <translation>архив повреждён, обрезан или защищён паролем. Получите целую копию или распакуйте его.</translation>
    </message>
    <message>
      <source>the calibration '{name}' was made for {made_for}, and the model here is {model}. Set 'Propagation model' to {made_for}, or clear the calibration.</source>
      <translation>калибровка «{name}» сделана для модели {made_for}, а здесь модель {model}. Выберите {made_for} в параметре «Модель распространения» или уберите калибровку.</translation>
    </message>
    <message>
      <source>the calibration is for 50% of the time, and has not been validated for other time percentages.</source>
      <translation>калибровка относится к 50% времени и для других процентов не проверена.</translation>
    </message>
    <message>
      <source>the calibration was measured at {band} MHz, and may not be valid at this frequency.</source>
      <translation>калибровка получена на {band} МГц и может не подходить для этой частоты.</translation>
    </message>
    <message>
      <source>the calibration was measured from {distance:.3g} km outwards, and has not been validated closer to the station.</source>
      <translation>калибровка получена на расстояниях от {distance:.3g} км и ближе к станции не проверена.</translation>
    </message>
    <message>
      <source>the calibration was measured out to {distance:.3g} km, and has not been validated at longer distances.</source>
      <translation>калибровка получена на расстояниях до {distance:.3g} км и дальше не проверена.</translation>
    </message>
    <message>
      <source>the calibration was measured with a receiving antenna height of {heights} m, and may not be valid at this height.</source>
      <translation>калибровка получена при высоте приёмной антенны {heights} м и может не подходить для этой высоты.</translation>
    </message>
    <message>
      <source>the cell after the expression starts with a digit, so a comma may have cut the expression. Write decimals with a point, and start a remark with a letter.</source>
      <translation>ячейка после выражения начинается с цифры: возможно, запятая разрезала выражение. Отделяйте дробную часть точкой, а примечание начинайте с буквы.</translation>
    </message>
    <message>
      <source>the channel raster does not suit its service, {name}. Plan this station separately.</source>
      <translation>сетка частот не подходит для службы {name}. Планируйте эту станцию отдельно.</translation>
    </message>
    <message>
      <source>the chosen model has no tropospheric field strength, so the interference was computed with ITU-R P.1546.</source>
      <translation>выбранная модель не даёт тропосферной напряжённости поля, поэтому помехи рассчитаны по ITU-R P.1546.</translation>
    </message>
    <message>
      <source>the circle is for the maximum ERP, and ignores the antenna pattern.</source>
      <translation>круг построен по максимальной ЭИМ, без учёта диаграммы направленности.</translation>
    </message>
    <message>
      <source>the column '{column}' does not show whether {example} is in {choices}.</source>
      <translation>по столбцу «{column}» неясно, в каких единицах дано {example}: {choices}.</translation>
    </message>
    <message>
      <source>the column '{column}' has no unit, and was read in {unit}.</source>
      <translation>в столбце «{column}» не указана единица, принята {unit}.</translation>
    </message>
    <message>
      <source>the column '{column}' is kept, but not used. To use it, say what it holds in COLUMNS.</source>
      <translation>столбец «{column}» сохранён, но не используется. Если он нужен, укажите это в COLUMNS.</translation>
    </message>
    <message>
      <source>the column '{column}' is not in degrees. Convert it to degrees, and change its heading.</source>
      <translation>столбец «{column}» задан не в градусах. Переведите его в градусы и измените заголовок.</translation>
    </message>
    <message>
      <source>the column '{column}' marks it as directional, but it has no pattern, so it counts as omnidirectional. Fill in the column pattern, or att_000 to att_350, or beam_deg and azimuth.</source>
      <translation>в столбце «{column}» она помечена как направленная, но диаграммы нет, поэтому она считается ненаправленной. Задайте pattern, att_000 … att_350 или beam_deg и azimuth.</translation>
    </message>
    <message>
      <source>the column '{column}' says {kind}, but its value in '{other}' was read as {name}. Import such rows as a separate list, with '{entry} = {reference}' in COLUMNS.</source>
      <translation>в столбце «{column}» указано {kind}, но значение из столбца «{other}» прочитано как {name}. Импортируйте такие строки отдельным списком, записав в COLUMNS «{entry} = {reference}».</translation>
    </message>
    <message>
      <source>the column '{column}' was read as {name}. If that is wrong, say what it holds in COLUMNS.</source>
      <translation>столбец «{column}» принят за {name}. Если это не так, укажите это в COLUMNS.</translation>
    </message>
    <message>
      <source>the column '{field}' was read as {name}. If that is right, rename the column to {name}.</source>
      <translation>столбец «{field}» принят за {name}. Если это верно, переименуйте его в {name}.</translation>
    </message>
    <message>
      <source>the column {column} has too few decimals, so {typed:.9g} became {kept:.9g}.</source>
      <translation>в столбце {column} мало десятичных знаков, поэтому {typed:.9g} округлено до {kept:.9g}.</translation>
    </message>
    <message>
      <source>the columns '{one}' and '{other}' could both be {name}. Name one in COLUMNS, as '{name} = {column}', or rename the other.</source>
      <translation>и столбец «{one}», и столбец «{other}» могут быть {name}. Укажите один из них в COLUMNS, например «{name} = {column}», или переименуйте другой.</translation>
    </message>
    <message>
      <source>the columns named by azimuths were read as attenuations in dB.</source>
      <translation>столбцы с азимутами в заголовках прочитаны как ослабления в дБ.</translation>
    </message>
    <message>
      <source>the countries to coordinate with are not known: {cause}</source>
      <translation>страны для координации не определены: {cause}</translation>
    </message>
    <message>
      <source>the cut at line {line} has {count} points, but its NUPOIN is {stated:g}. Get a complete copy. If it is complete, correct NUPOIN.</source>
      <translation>точек в сечении со строки {line}: {count}, а в NUPOIN указано {stated:g}. Возьмите полную копию. Если файл полный, исправьте NUPOIN.</translation>
    </message>
    <message>
      <source>the date '{text}' has no year. Write it as 2024-12-31.</source>
      <translation>в дате «{text}» нет года. Запишите её в виде 2024-12-31.</translation>
    </message>
    <message>
      <source>the demand cannot be given as lines. Use points along them, or buffer them.</source>
      <translation>линии не могут задавать спрос. Используйте точки вдоль них или постройте буфер.</translation>
    </message>
    <message>
      <source>the distance in km</source>
      <translation>расстояние в км</translation>
    </message>
    <message>
      <source>the downloaded tile is incomplete</source>
      <translation>тайл получен не полностью</translation>
    </message>
    <message>
      <source>the effective antenna height</source>
      <translation>эффективная высота антенны</translation>
    </message>
    <message>
      <source>the expression cannot be read ({cause}). Correct it, and write decimals with a point.</source>
      <translation>не удаётся прочитать выражение ({cause}). Исправьте его; дробную часть отделяйте точкой.</translation>
    </message>
    <message>
      <source>the expression is too long or too deeply nested. Move a part of it into a column.</source>
      <translation>выражение слишком длинное или имеет слишком глубокую вложенность. Вынесите его часть в столбец.</translation>
    </message>
    <message>
      <source>the file should have {count:g} land-cover terms, and has {found}. Restore it, or calibrate again.</source>
      <translation>число поправок на тип местности в файле должно быть {count:g}, а равно {found}. Восстановите файл или повторите калибровку.</translation>
    </message>
    <message>
      <source>the formula failed for a member of its network, whose share of the fee nobody pays. Correct that member, and run again.</source>
      <translation>для одной из станций её сети формула не вычислена, и долю этой станции никто не оплачивает. Исправьте эту станцию и повторите расчёт.</translation>
    </message>
    <message>
      <source>the heading '{column}' is only partly understood. If it is {name}, say so in COLUMNS, as '{name} = {reference}'. If not, write 'ignore = {reference}'.</source>
      <translation>заголовок «{column}» понят не полностью. Если это {name}, запишите в COLUMNS «{name} = {reference}»; если нет — «ignore = {reference}».</translation>
    </message>
    <message>
      <source>the heading '{column}' names another datum, but the coordinates were read as WGS 84. Set CRS.</source>
      <translation>в заголовке «{column}» названа другая система координат, но координаты прочитаны как WGS 84. Задайте CRS.</translation>
    </message>
    <message>
      <source>the id '{id}' also belongs to an existing station, so the constraints cannot distinguish the two. Give the new stations unique ids, or give no constraints.</source>
      <translation>id «{id}» есть и у действующей станции, поэтому ограничения их не различат. Дайте новым станциям собственные id или не задавайте ограничения.</translation>
    </message>
    <message>
      <source>the interference extends beyond 1,000 km.</source>
      <translation>помеха распространяется дальше 1000 км.</translation>
    </message>
    <message>
      <source>the interference from {names} is uncertain: see their column status.</source>
      <translation>помехи от {names} под сомнением: см. их столбец status.</translation>
    </message>
    <message>
      <source>the interference-free share of its zone (Q) is {q:.3f}, which is {lack:.3g} below the required {least:g}. Change a frequency, or lower the target coverage or the required share.</source>
      <translation>доля её зоны без помех (Q) — {q:.3f}, что на {lack:.3g} ниже требуемой {least:g}. Измените частоту либо снизьте целевое покрытие или требуемую долю.</translation>
    </message>
    <message>
      <source>the layer has no bw_mhz, so the fee is for 1 MHz.</source>
      <translation>в слое нет bw_mhz, поэтому плата начислена за 1 МГц.</translation>
    </message>
    <message>
      <source>the letter O in its longitude was read as east. If it is west, set LON_SIDE.</source>
      <translation>буква O в долготе прочитана как восток. Если это запад, задайте LON_SIDE.</translation>
    </message>
    <message>
      <source>the letter {letter} in its {axis} means {sides} depending on the language. State which with {parameter}.</source>
      <translation>буква {letter} в координате «{axis}» в зависимости от языка означает {sides}. Укажите нужное в {parameter}.</translation>
    </message>
    <message>
      <source>the list 'Read as' over its column</source>
      <translation>списке «Читать как» над столбцом</translation>
    </message>
    <message>
      <source>the list 'Unit' over its column</source>
      <translation>списке «Единица» над столбцом</translation>
    </message>
    <message>
      <source>the location percentage</source>
      <translation>процент мест</translation>
    </message>
    <message>
      <source>the map does not record its minimum field strength, so the FM value of 54 dB(µV/m) was used. Type the minimum field strength of its service.</source>
      <translation>в карте не записана минимальная напряжённость поля, поэтому взято 54 дБ(мкВ/м), как для ЧМ. Введите значение для её службы.</translation>
    </message>
    <message>
      <source>the map leaves out {failed:g} stations, and {cautioned:g} more have a caution. See the map's metadata.</source>
      <translation>на карте не учтено станций: {failed:g}; с предупреждением: {cautioned:g}. См. метаданные карты.</translation>
    </message>
    <message>
      <source>the mean terrain of a radial is below sea level. If the terrain raster holds sea-floor depths, choose to raise them to 0.</source>
      <translation>средняя высота рельефа на одном из радиалов ниже уровня моря. Если в ЦМР есть глубины моря, включите их подъём до 0.</translation>
    </message>
    <message>
      <source>the minimum field strengths of the map's stations range from {low:.1f} to {high:.1f} dB(µV/m), and the highest was used. Type another value, or make a separate map for each service and band.</source>
      <translation>станциям карты нужно от {low:.1f} до {high:.1f} дБ(мкВ/м); взято наибольшее. Введите другое значение или стройте карты отдельно по службам и диапазонам.</translation>
    </message>
    <message>
      <source>the model '{model}' is unknown. Update RadioZones, or calibrate again.</source>
      <translation>модель «{model}» неизвестна. Обновите RadioZones или повторите калибровку.</translation>
    </message>
    <message>
      <source>the notices at these lines have a frequency offset that does not fit offset12 (-36 to 36 twelfths): {lines}. Fill in offset12 for them.</source>
      <translation>offset12 допускает от -36 до 36 двенадцатых, а СНЧ заявок МСЭ в этих строках в него записать нельзя: {lines}. Заполните для них offset12.</translation>
    </message>
    <message>
      <source>the numbers of the best servers</source>
      <translation>номера лучших станций</translation>
    </message>
    <message>
      <source>the path loss was not computed: it needs a frequency of 30 to 6,000 MHz, and antennas at least 1 m above ground.</source>
      <translation>для расчёта потерь нужны частота от 30 до 6000 МГц и антенны не ниже 1 м.</translation>
    </message>
    <message>
      <source>the pattern of '{name}' is not one horizontal cut with at most one vertical cut. Export it with only those.</source>
      <translation>у диаграммы «{name}» должно быть одно горизонтальное сечение и не более одного вертикального. Экспортируйте только их.</translation>
    </message>
    <message>
      <source>the pattern of '{name}', on line {line}, is missing, cut short or in another column. Export the table again.</source>
      <translation>диаграмма «{name}» в строке {line} отсутствует, оборвана или стоит в другом столбце. Экспортируйте таблицу заново.</translation>
    </message>
    <message>
      <source>the plan does not reach its target: see the log.</source>
      <translation>план не достигает цели: см. журнал.</translation>
    </message>
    <message>
      <source>the population cannot be given as lines. Use points along them, or buffer them.</source>
      <translation>население нельзя задать линиями. Используйте точки вдоль них или постройте буфер.</translation>
    </message>
    <message>
      <source>the price list has no transmitter or mast that is large enough.</source>
      <translation>в прейскуранте нет такого крупного оборудования.</translation>
    </message>
    <message>
      <source>the proposal raises its usable field strength by {rise:.2f} dB.</source>
      <translation>планируемые станции повышают используемую напряжённость поля на {rise:.2f} дБ.</translation>
    </message>
    <message>
      <source>the register's station '{name}' has the same id. The proposal was examined as a new station in addition to it, so give it a unique id. If it modifies that station, put the id in the column replaces.</source>
      <translation>у станции реестра «{name}» тот же id. Заявка проверена как новая станция наряду с ней: дайте ей собственный id. Если это изменение той станции, запишите id в replaces.</translation>
    </message>
    <message>
      <source>the rows with these unknown stations are skipped: {names}.</source>
      <translation>пропущены строки с этими неизвестными станциями: {names}.</translation>
    </message>
    <message>
      <source>the sea was taken to lie to the north. Give a sea layer, or put the direction of the sea in the column azimuth.</source>
      <translation>принято, что море находится к северу. Задайте слой моря или направление на него в azimuth.</translation>
    </message>
    <message>
      <source>the second file has several rows with its id. Keep one of them.</source>
      <translation>во втором файле несколько строк с этим id. Оставьте одну.</translation>
    </message>
    <message>
      <source>the service '{name}' is unknown, and was left empty.</source>
      <translation>служба «{name}» неизвестна, поле оставлено пустым.</translation>
    </message>
    <message>
      <source>the service '{service}' is unknown. Use one of {services}.</source>
      <translation>служба «{service}» неизвестна. Используйте одну из этих: {services}.</translation>
    </message>
    <message>
      <source>the service {service} has no preset minimum field strength at {freq:g} MHz. Correct freq_mhz, or fill in emin_dbu.</source>
      <translation>для службы {service} на {freq:g} МГц в справочнике нет минимальной напряжённости поля. Исправьте freq_mhz или заполните emin_dbu.</translation>
    </message>
    <message>
      <source>the single message mode of Longley-Rice has no percentage of time. Set the mode of variability to 'Broadcast'.</source>
      <translation>в режиме одиночного сообщения модели Лонгли — Райса процент времени не задаётся. Выберите режим изменчивости «Радиовещание».</translation>
    </message>
    <message>
      <source>the station that it modifies could not be computed, so it was examined as a new station. Correct the error that the log lists for that station, and run again.</source>
      <translation>изменяемую станцию не удалось рассчитать, поэтому заявка проверена как новая станция. Исправьте то, что сказано о той станции в журнале, и повторите расчёт.</translation>
    </message>
    <message>
      <source>the tariff has no formula for its service '{service}', but only for {names}. Correct the service, or add it to the tariff.</source>
      <translation>в тарифе нет формулы для её службы «{service}», есть только для {names}. Исправьте службу или добавьте её в тариф.</translation>
    </message>
    <message>
      <source>the terrain drops abruptly to exactly 0 m. If that is the raster's padding and not sea, declare 0 as its no-data value.</source>
      <translation>рельеф обрывается ровно до 0 м. Если это заполнение краёв ЦМР, а не море, объявите 0 значением «нет данных».</translation>
    </message>
    <message>
      <source>the terrain ends within {distance:.1f} km, and {count} of {total} radials have no value. Add terrain ({tiles}).</source>
      <translation>рельеф кончается в пределах {distance:.1f} км, и у {count} из {total} радиалов нет значения. Добавьте рельеф ({tiles}).</translation>
    </message>
    <message>
      <source>the terrain has voids on {count} of {total} radials. Add a second terrain raster that fills them.</source>
      <translation>в рельефе есть пропуски на {count} из {total} радиалов. Добавьте вторую ЦМР, которая их заполнит.</translation>
    </message>
    <message>
      <source>the time percentage</source>
      <translation>процент времени</translation>
    </message>
    <message>
      <source>the user's own {names}</source>
      <translation>пользовательские: {names}</translation>
    </message>
    <message>
      <source>the zip file holds no elevation raster. Unpack it, and select the raster.</source>
      <translation>в zip-архиве нет растра высот. Распакуйте его и выберите растр.</translation>
    </message>
    <message>
      <source>the zone is cut off at the range limit of {model}.</source>
      <translation>зона обрезана на предельной дальности модели {model}.</translation>
    </message>
    <message>
      <source>the zone was enlarged to the minimum distance of {model}.</source>
      <translation>зона увеличена до наименьшей дальности модели {model}.</translation>
    </message>
    <message>
      <source>there are more cells than columns. Check the separators.</source>
      <translation>ячеек больше, чем столбцов. Проверьте разделители.</translation>
    </message>
    <message>
      <source>there is no channel to examine. Give channels that are also allowed by its column channels.</source>
      <translation>нет каналов для проверки. Задайте каналы, которые допускает и её столбец channels.</translation>
    </message>
    <message>
      <source>there is no preset trigger field strength for the service '{service}' at {freq:g} MHz. Fill in trig_dbu or coord_km.</source>
      <translation>для службы «{service}» на {freq:g} МГц в справочнике нет пороговой напряжённости поля. Заполните trig_dbu или coord_km.</translation>
    </message>
    <message>
      <source>there is no record of how its effective antenna heights were computed, so a later change of antenna height or position cannot be detected. If there was such a change, compute them again.</source>
      <translation>не записано, из чего рассчитаны её эффективные высоты, поэтому последующую правку высоты подвеса или положения заметить нельзя. Если правка была, рассчитайте их заново.</translation>
    </message>
    <message>
      <source>these columns seem to be cut short, as in a Shapefile, and were not used: {names}. Import the notices again into a GeoPackage.</source>
      <translation>эти столбцы, похоже, обрезаны, как в шейп-файле, и не использованы: {names}. Импортируйте заявки МСЭ заново в GeoPackage.</translation>
    </message>
    <message>
      <source>this QGIS lacks the LIBKML driver, and would lose the file's columns. Install GDAL's plugins, or export the list as CSV.</source>
      <translation>в этой сборке QGIS нет драйвера LIBKML, и столбцы файла были бы потеряны. Установите модули GDAL или выгрузите список в CSV.</translation>
    </message>
    <message>
      <source>this channel is free, but under the summed interference it raises the usable field strength of {names} by up to {rise:.2f} dB. Choose a channel that passes with summed interference, or lower the power.</source>
      <translation>этот канал свободен, но при суммарной помехе он повышает используемую напряжённость поля станций {names} на величину до {rise:.2f} дБ. Выберите канал, который проходит по суммарной помехе, или снизьте мощность.</translation>
    </message>
    <message>
      <source>this channel is free, but under the summed interference the new station's coverage probability is {rho:.2f}, where 0.5 is required. Choose a channel that passes with summed interference.</source>
      <translation>этот канал свободен, но при суммарной помехе вероятность охвата новой станции равна {rho:.2f} при требуемой 0,5. Выберите канал, который проходит по суммарной помехе.</translation>
    </message>
    <message>
      <source>this item has a price already. Keep one of the two.</source>
      <translation>у этой позиции уже есть цена. Оставьте одну из двух.</translation>
    </message>
    <message>
      <source>this looks like a total of the rows above. Remove it.</source>
      <translation>похоже на итог по строкам выше. Удалите эту строку.</translation>
    </message>
    <message>
      <source>trigger,GE06,GE84,border,neighbour,interference,radio</source>
      <translation>порог,GE06,GE84,граница,сосед,помехи,радио</translation>
    </message>
    <message>
      <source>usable field strength</source>
      <translation>используемая напряжённость поля</translation>
    </message>
    <message>
      <source>usable field strength,nuisance,SFN,guard interval,compatibility,EMC,0.5 dB</source>
      <translation>используемая напряжённость поля,мешающее поле,ОЧС,SFN,защитный интервал,совместимость,ЭМС,0.5 дБ</translation>
    </message>
    <message>
      <source>verify,violation,conflict,audit,channels</source>
      <translation>проверка,нарушение,конфликт,аудит,каналы</translation>
    </message>
    <message>
      <source>where terrain is missing, its interference was computed with P.1546 for land paths.</source>
      <translation>там, где нет рельефа, помеха рассчитана по P.1546 для суши.</translation>
    </message>
    <message>
      <source>wrong separation</source>
      <translation>неверный разнос</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>{bandwidth} MHz × {area} km² × time share {time} × station weight {weight}</source>
      <translation>{bandwidth} МГц × {area} км² × доля времени {time} × вес станции {weight}</translation>
    </message>
    <message>
      <source>{count} channel requests are linked by exact separations, and have more than {limit} possible combinations. Allow fewer channels, or set fixed to 1 for one of those stations.</source>
      <translation>У заявок, связанных точными разносами (их {count}), число вариантов больше {limit}. Разрешите меньше каналов или закрепите одну из этих станций.</translation>
    </message>
    <message>
      <source>{count} measurements lie within 1 dB of the lowest value, which suggests the receiver's noise floor. Set 'Noise floor' just above them, or the calibrated model will overestimate the field strength.</source>
      <translation>Измерений в пределах 1 дБ от наименьшего: {count}, как на уровне шума приёмника. Задайте «Уровень шума» чуть выше них, иначе калиброванная модель завысит поле.</translation>
    </message>
    <message>
      <source>{count} of its cells would be read, and the limit is {limit}. Resample it to larger cells, or clip it to the area of interest.</source>
      <translation>пришлось бы прочитать ячеек: {count}, а предел — {limit}. Укрупните ячейки или обрежьте растр до нужной территории.</translation>
    </message>
    <message>
      <source>{count} of {total} attenuations are empty, and were interpolated.</source>
      <translation>пустые ослабления интерполированы: {count} из {total}.</translation>
    </message>
    <message>
      <source>{count} of {total} effective heights were estimated from the others.</source>
      <translation>часть эффективных высот оценена по остальным: {count} из {total}.</translation>
    </message>
    <message>
      <source>{count} of {total} measurements are concentrated at a few places, for example where a vehicle stopped. Those places outweigh the others. Keep one measurement, or the median, for each place.</source>
      <translation>Измерения ({count} из {total}) сосредоточены в нескольких местах, как при стоянке автомобиля. Эти места перевешивают остальные. Оставьте для каждого места одно измерение или медиану.</translation>
    </message>
    <message>
      <source>{count} pairs of channel requests constrain each other, and the limit is {limit}. Plan one region or one programme at a time, with the others fixed.</source>
      <translation>Пар заявок, ограничивающих друг друга: {count}, а предел — {limit}. Планируйте по одному региону или одной программе, закрепив остальные.</translation>
    </message>
    <message>
      <source>{count} pairs of stations are near enough in frequency to interfere, and the limit is {limit}. Fill in sfn for the stations of a single-frequency network, plan in parts, or plan without compatibility and assign the frequencies afterwards.</source>
      <translation>Пар станций, достаточно близких по частоте для помех: {count}, а предел — {limit}. Задайте одночастотной сети её sfn, планируйте по частям или планируйте без совместимости, а частоты присвойте потом.</translation>
    </message>
    <message>
      <source>{count} pairs of stations share a band, and the limit is {limit}. Select one region, or fewer channels.</source>
      <translation>Пар станций в общей полосе: {count}, а предел — {limit}. Выделите один регион или меньше каналов.</translation>
    </message>
    <message>
      <source>{count} radials do not fall on whole degrees. Choose a number that divides 360, such as 8, 12, 36 or 72.</source>
      <translation>При числе радиалов {count} они не попадают на целые градусы. Выберите делитель 360, например 8, 12, 36 или 72.</translation>
    </message>
    <message>
      <source>{count} stations share {freq:g} MHz. They must be about {spacing:.0f} km apart, and the territory can hold only {most} at that distance, so a compatible plan is unlikely. Give them different frequencies or the same sfn value, or turn off 'Keep the stations compatible'.</source>
      <translation>Станций на частоте {freq:g} МГц: {count}. Между ними нужно около {spacing:.0f} км, а места хватает для {most}, поэтому совместимый план маловероятен. Дайте им разные частоты или общее значение sfn либо выключите «Сохранять совместимость станций».</translation>
    </message>
    <message>
      <source>{count} stations with {choices} choices each exceed the limit of {limit} choices. Shorten the price list, or plan the stations in parts.</source>
      <translation>Станций: {count}, вариантов у каждой: {choices} — вместе больше предела {limit}. Сократите прейскурант или планируйте станции по частям.</translation>
    </message>
    <message>
      <source>{dbd:g} dBd ({dbi:g} dBi)</source>
      <translation>{dbd:g} дБд ({dbi:g} дБи)</translation>
    </message>
    <message>
      <source>{erp:.2f} dBW</source>
      <translation>{erp:.2f} дБВт</translation>
    </message>
    <message>
      <source>{erp:.2f} dBW ({power:.10g} W)</source>
      <translation>{erp:.2f} дБВт ({power:.10g} Вт)</translation>
    </message>
    <message>
      <source>{erp:.2f} dBW ({power:.10g} kW)</source>
      <translation>{erp:.2f} дБВт ({power:.10g} кВт)</translation>
    </message>
    <message>
      <source>{factors} × share {share} in the network '{network}'</source>
      <translation>{factors} × доля {share} в сети «{network}»</translation>
    </message>
    <message>
      <source>{first} … {last} (files: {count})</source>
      <translation>{first} … {last} (файлов: {count})</translation>
    </message>
    <message>
      <source>{freq:.9g} MHz</source>
      <translation>{freq:.9g} МГц</translation>
    </message>
    <message>
      <source>{freq:g} MHz</source>
      <translation>{freq:g} МГц</translation>
    </message>
    <message>
      <source>{gain}; it has no unit, and was read as {unit}</source>
      <translation>{gain}; единица не указана, принята {unit}</translation>
    </message>
    <message>
      <source>{key} comes from the stations or from another parameter. Remove it from 'Further items'.</source>
      <translation>{key} берётся из данных станций или из другого параметра. Уберите его из дополнительных элементов.</translation>
    </message>
    <message>
      <source>{key} is '{text}', and a notice expects a value such as {usual}. Correct it.</source>
      <translation>{key} равно «{text}», а в заявке МСЭ ожидается значение вида {usual}. Исправьте его.</translation>
    </message>
    <message>
      <source>{key} is given twice. Keep one.</source>
      <translation>{key} задано дважды. Оставьте одно.</translation>
    </message>
    <message>
      <source>{key} or its pattern is out of range. Correct it.</source>
      <translation>{key} или его диаграмма вне допустимых пределов. Исправьте значение.</translation>
    </message>
    <message>
      <source>{key} was changed to fit on one line, with no &lt; or &gt;.</source>
      <translation>значение {key} изменено, чтобы оно занимало одну строку и не содержало &lt; и &gt;.</translation>
    </message>
    <message>
      <source>{key} was left out, since {cause}</source>
      <translation>{key} не записано, так как {cause}</translation>
    </message>
    <message>
      <source>{label} (where a station has none)</source>
      <translation>{label} (если нет у станции)</translation>
    </message>
    <message>
      <source>{length:g} km</source>
      <translation>{length:g} км</translation>
    </message>
    <message>
      <source>{low:g} to {high:g} MHz (channel numbers {first} to {last})</source>
      <translation>частоты от {low:g} до {high:g} МГц (номера каналов {first}–{last})</translation>
    </message>
    <message>
      <source>{low:g} to {high:g} {unit}</source>
      <translation>{low:g}…{high:g} {unit}</translation>
    </message>
    <message>
      <source>{low:g} {unit} and more</source>
      <translation>{low:g} {unit} и выше</translation>
    </message>
    <message>
      <source>{low} m and more</source>
      <translation>{low} м и выше</translation>
    </message>
    <message>
      <source>{low} to {high} m</source>
      <translation>{low}…{high} м</translation>
    </message>
    <message>
      <source>{mast:g} m</source>
      <translation>{mast:g} м</translation>
    </message>
    <message>
      <source>{model} (calibrated)</source>
      <translation>{model} (с калибровкой)</translation>
    </message>
    <message>
      <source>{model} needs the terrain profile of each path. Select a terrain raster (DEM), or choose another model.</source>
      <translation>{model} учитывает рельеф каждой трассы. Задайте ЦМР или выберите другую модель.</translation>
    </message>
    <message>
      <source>{model} treats the sea as flat land, and greatly underestimates interference across it. For paths over the sea, choose ITU-R P.1812.</source>
      <translation>{model} считает море ровной сушей и сильно занижает помехи через него. Для трасс над морем выберите МСЭ-R P.1812.</translation>
    </message>
    <message>
      <source>{model}; no terrain</source>
      <translation>{model}; без рельефа</translation>
    </message>
    <message>
      <source>{model}; terrain: {names}</source>
      <translation>{model}; рельеф: {names}</translation>
    </message>
    <message>
      <source>{name} and {other} differ by {difference:.1f} dB, and {name} was used. Correct or clear the wrong value.</source>
      <translation>{name} и {other} расходятся на {difference:.1f} дБ; приоритет у {name}. Исправьте или очистите неверное значение.</translation>
    </message>
    <message>
      <source>{name} appears twice. Keep one of them.</source>
      <translation>{name} встречается дважды. Оставьте одну строку.</translation>
    </message>
    <message>
      <source>{name} has '{item}', which is not a valid channel.</source>
      <translation>{name} содержит «{item}», а это не канал.</translation>
    </message>
    <message>
      <source>{name} has letters that cannot be read. Save the file as UTF-8.</source>
      <translation>В {name} есть нечитаемые буквы. Сохраните файл в UTF-8.</translation>
    </message>
    <message>
      <source>{name} has more than {limit} channels. List fewer.</source>
      <translation>{name}: число каналов больше {limit}. Сократите список.</translation>
    </message>
    <message>
      <source>{name} has no usable value. Fill it in.</source>
      <translation>{name} не содержит пригодного значения. Заполните его.</translation>
    </message>
    <message>
      <source>{name} is '{text}', which could mean {small} or {large}. Write it as one of them.</source>
      <translation>{name}: «{text}» может означать {small} или {large}. Запишите одно из этих значений.</translation>
    </message>
    <message>
      <source>{name} is '{text}', which is not a number. Write digits only, such as 12.5.</source>
      <translation>{name}: «{text}» — не число. Пишите только цифры, например 12.5.</translation>
    </message>
    <message>
      <source>{name} is '{text}'. Write 1 or 0, or yes or no.</source>
      <translation>{name}: «{text}». Укажите 1 или 0, «да» или «нет».</translation>
    </message>
    <message>
      <source>{name} is empty. Fill it in.</source>
      <translation>значение {name} пусто. Заполните его.</translation>
    </message>
    <message>
      <source>{name} is empty. Give it a weight. With a weight of 0, its area is free of charge.</source>
      <translation>{name} не заполнено. Задайте вес; при 0 плата за эту территорию не начисляется.</translation>
    </message>
    <message>
      <source>{name} is neither a finite number nor a text. Convert the column.</source>
      <translation>{name} не является ни конечным числом, ни текстом. Преобразуйте столбец.</translation>
    </message>
    <message>
      <source>{name} is the greater of '{one}' and '{other}'.</source>
      <translation>{name} — большее из значений «{one}» и «{other}».</translation>
    </message>
    <message>
      <source>{name} is the sum of the powers in '{one}' and '{other}'.</source>
      <translation>{name} — сумма мощностей в «{one}» и «{other}».</translation>
    </message>
    <message>
      <source>{name} is {text}. Give a whole number from {least} to {limit}.</source>
      <translation>{name}: {text}. Задайте целое число от {least} до {limit}.</translation>
    </message>
    <message>
      <source>{name} is {value:g}, outside {low:g} to {high:g}. Correct it, and check its unit.</source>
      <translation>{name}: {value:g} — вне диапазона от {low:g} до {high:g}. Исправьте значение и проверьте единицу.</translation>
    </message>
    <message>
      <source>{name} is {value}, which is not one of the Recommendation's nominal values. Use the ITU's tabulation unchanged.</source>
      <translation>{name}: {value} — не одно из номинальных значений Рекомендации. Используйте таблицы МСЭ без изменений.</translation>
    </message>
    <message>
      <source>{name} is {value}. Give 0 to {last}.</source>
      <translation>{name}: {value}. Задайте от 0 до {last}.</translation>
    </message>
    <message>
      <source>{name} must be 0 or 1.</source>
      <translation>{name} должно быть 0 или 1.</translation>
    </message>
    <message>
      <source>{name} must be a whole number.</source>
      <translation>{name} должно быть целым числом.</translation>
    </message>
    <message>
      <source>{name} must be one of {names}.</source>
      <translation>{name} должно быть одним из значений: {names}.</translation>
    </message>
    <message>
      <source>{name} {version} ({needed} is needed)</source>
      <translation>{name} {version} (нужна версия {needed})</translation>
    </message>
    <message>
      <source>{name}, channel {channel}</source>
      <translation>{name}, канал {channel}</translation>
    </message>
    <message>
      <source>{name}, selected features</source>
      <translation>{name}, выбранные объекты</translation>
    </message>
    <message>
      <source>{name}, {freq:.9g} MHz</source>
      <translation>{name}, {freq:.9g} МГц</translation>
    </message>
    <message>
      <source>{name}: about {area} km²</source>
      <translation>{name}: около {area} км²</translation>
    </message>
    <message>
      <source>{name}: column '{column}'</source>
      <translation>{name}: столбец «{column}»</translation>
    </message>
    <message>
      <source>{name}: every free channel that was tried fails under the summed interference.</source>
      <translation>{name}: ни один проверенный свободный канал не выдерживает суммарной помехи.</translation>
    </message>
    <message>
      <source>{name}: the first choice fails under the summed interference. The first to pass is {channel}.</source>
      <translation>{name}: первый вариант не выдерживает суммарной помехи. Первым проходит {channel}.</translation>
    </message>
    <message>
      <source>{name}: the first choice is {channel}.</source>
      <translation>{name}: первый вариант — {channel}.</translation>
    </message>
    <message>
      <source>{name}: the value {value} from the dialog is used for the {count} of {total} stations that have none.</source>
      <translation>{name}: {value} из диалога, для станций без своего значения ({count} из {total})</translation>
    </message>
    <message>
      <source>{name}: {area} km²</source>
      <translation>{name}: {area} км²</translation>
    </message>
    <message>
      <source>{objective}. Method: {method}. Random seed: {seed}. Search time: {seconds:.1f} s.</source>
      <translation>{objective}. Метод: {method}. Начальное число ГСЧ: {seed}; время поиска {seconds:.1f} с.</translation>
    </message>
    <message>
      <source>{quantity} is {value:g}, and {model} is validated for the {limits} only.</source>
      <translation>{quantity}: {value:g}, а область применимости модели {model} — только {limits}.</translation>
    </message>
    <message>
      <source>{quantity} is {value:g}, outside the {limits} of {model}. Correct it.</source>
      <translation>{quantity}: {value:g}, а модель {model} допускает только {limits}. Исправьте значение.</translation>
    </message>
    <message>
      <source>{radius:g} km</source>
      <translation>{radius:g} км</translation>
    </message>
    <message>
      <source>{section} does not have its 36 values. Complete it.</source>
      <translation>{section} содержит не все 36 значений. Дополните раздел.</translation>
    </message>
    <message>
      <source>{share:.0f}% of the measurements are more than {limit:g} dB stronger than in free space, which is not physically plausible. Check their unit, the antenna's gain, and the station's ERP and position.</source>
      <translation>{share:.0f}% измерений превышают уровень в свободном пространстве более чем на {limit:g} дБ, что физически неправдоподобно. Проверьте их единицу, усиление антенны, ЭИМ и положение станции.</translation>
    </message>
    <message>
      <source>{sites} sites with {masts} mast heights each are too many for {points} demand points. Give fewer candidate sites, a wider spacing of the hilltops, or fewer mast heights.</source>
      <translation>Площадок ({sites}) и мачт на каждой ({masts}) слишком много для такого числа точек спроса ({points}). Задайте меньше площадок, больший шаг вершин или меньше мачт.</translation>
    </message>
    <message>
      <source>{step} is not a finite number. Check the station's values, or add a CASE condition for them.</source>
      <translation>{step} не является конечным числом. Проверьте параметры станции или добавьте для них условие.</translation>
    </message>
    <message>
      <source>{value:+.1f} dB</source>
      <translation>{value:+.1f} дБ</translation>
    </message>
    <message>
      <source>{value:+.1f} dB per decade, 0 at {distance:.3g} km</source>
      <translation>{value:+.1f} дБ на декаду, 0 на {distance:.3g} км</translation>
    </message>
    <message>
      <source>{value:+.2f} dB per dB of loss beyond free space, 0 at {loss:.1f} dB</source>
      <translation>{value:+.2f} дБ на 1 дБ потерь сверх свободного пространства, 0 при {loss:.1f} дБ</translation>
    </message>
    <message>
      <source>{value} (prediction error)</source>
      <translation>{value} (ошибка расчёта)</translation>
    </message>
    <message>
      <source>{value} interference-free</source>
      <translation>{value} без помех</translation>
    </message>
    <message>
      <source>{value} km²</source>
      <translation>{value} км²</translation>
    </message>
    <message>
      <source>{value} of people served</source>
      <translation>{value} населения охвачено</translation>
    </message>
    <message>
      <source>{value} people</source>
      <translation>{value} чел.</translation>
    </message>
    <message>
      <source>{value} served by it alone</source>
      <translation>{value} покрывает только она</translation>
    </message>
    <message>
      <source>Δf, MHz</source>
      <translation>Δf, МГц</translation>
    </message>
    <message>
      <source>… and {count} more</source>
      <translation>… и ещё {count}</translation>
    </message>
    <message>
      <source>… and {count} more: see the column Status.</source>
      <translation>… и ещё {count}: см. столбец «Статус».</translation>
    </message>
    <message>
      <source>… and {count} more: see the column status.</source>
      <translation>… и ещё {count}: см. столбец status.</translation>
    </message>
    <message>
      <source>… and {count} more: see the layer.</source>
      <translation>… и ещё {count}: см. слой.</translation>
    </message>
    <message>
      <source>≥ {value} channels apart</source>
      <translation>разнос ≥ {value} кан.</translation>
    </message>
  </context>
</TS>
