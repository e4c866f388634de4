// Draws the charts that the page describes. All numbers and words come ready-made; this only lays them out.
// Users' text reaches the screen through textContent or the canvas, and never through markup or a label's template.
'use strict';

const INKS = {
  BLUE: '#2166ac', ORANGE: '#e07b1a', GREEN: '#1b8a5a', PURPLE: '#8751a8', PALE: '#b3d0ec', BLACK: '#222222',
  RED: '#c62f2f', TEAL: '#17b3c4', BROWN: '#7d5a2e', PINK: '#e377b5', RED_WASH: 'rgba(187, 43, 43, 0.22)',
};
const SHADES = ['#c6dcf1', '#4f97cf', '#0a2f66'];
const GREY = '#c4c4c4';
const LABELS = '#555555';
const NARROW = 520;

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}

function tooltip(textOf) {
  return {confine: true, formatter: mark => element('div', 'tip', textOf(mark))};
}

function tick(value) {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-4 || size >= 1e9)
    ? Number(value.toPrecision(12)).toExponential().replace('+', '')
    : value.toLocaleString('en-US', {maximumSignificantDigits: 12});
}

function powerOfTen(exponent) {
  const whole = Math.floor(exponent + 1e-9);
  const text = Math.round(10 ** (exponent - whole)) + 'e' + whole;
  return whole >= -3 && whole <= 4 ? tick(Number(text)) : text;
}

// A logarithmic axis that ends at 1, 2 or 5 times a power of ten, as near to its values as it can.
function around(given, decades) {
  const stops = end => [1, 2, 5, 10].map(factor => Math.floor(end) + Math.log10(factor));
  const [low, high] = [Math.min(...decades), Math.max(...decades)];
  const min = stops(low).filter(stop => stop <= low).pop();
  return {...given, min, max: stops(high).find(stop => stop >= high && stop > min), roundEnds: true};
}

// Leaves room on both sides, so that an upright line cannot be taken for the frame.
function padded(given, values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return {...given, min: low - 0.06 * (high - low), max: high + 0.06 * (high - low)};
}

function axis(given, placement) {
  // Ends that are no round numbers get no label.
  const isBare = value => !given.roundEnds && [given.min, given.max].some(end => Math.abs(value - end) <= 1e-12 * Math.abs(end));
  return {
    type: 'value', name: given.name, min: given.min, max: given.max, scale: true,
    minInterval: given.whole ? 1 : 0,
    nameTextStyle: {color: LABELS},
    axisLine: {onZero: false, lineStyle: {color: '#999999'}},
    axisTick: {show: false},
    splitLine: {lineStyle: {color: '#ececec'}},
    axisLabel: {
      color: LABELS, hideOverlap: true,
      formatter: value => isBare(value) ? '' : given.powers ? powerOfTen(value) : tick(value),
    },
    ...placement,
  };
}

function xAxis(given, width) {
  return axis(given, {nameLocation: 'middle', nameGap: 26, splitNumber: width < NARROW ? 5 : 7});
}

function line(color, type, dots) {
  // Points that are not shown still carry their tooltips.
  return {
    type: 'line', showAllSymbol: true, symbol: 'circle', symbolSize: dots ? 6 : 10,
    itemStyle: {color, opacity: dots ? 1 : 0}, lineStyle: {color, type, width: 2}, z: 4,
  };
}

function custom(encode, renderItem) {
  return {type: 'custom', clip: true, encode, renderItem};
}

const SHAPES = {
  LINE: color => line(color, 'solid', false),
  DASHES: color => line(color, 'dashed', false),
  DOTS: color => line(color, 'solid', true),
  DASHED_DOTS: color => line(color, 'dashed', true),
  BAND: (color, data) => custom({x: 0, y: [1, 2]}, (item, api) => {
    const edge = end => data.map(({value}) => api.coord([value[0], value[end]]));
    const style = {fill: color, stroke: color, lineWidth: data.length > 1 ? 0 : 12};
    return item.dataIndex > 0 ? null : {type: 'polygon', shape: {points: [...edge(1), ...edge(2).reverse()]}, style};
  }),
  BARS: color => custom({x: [0, 1], y: 2}, (item, api) => {
    const [left, bottom] = api.coord([api.value(0), 0]);
    const [right, top] = api.coord([api.value(1), api.value(2)]);
    // A rare value matters, so no bar is too small to be seen.
    const width = Math.max(1, right - left > 4 ? right - left - 1 : right - left);
    const height = Math.max(1.5, bottom - top);
    return {type: 'rect', shape: {x: left, y: bottom - height, width, height}, style: {fill: color}};
  }),
  ZONE: color => custom({x: [], y: [0, 1]}, ({coordSys: {x, width}}, api) => {
    const [bottom, top] = [0, 1].map(end => api.coord([0, api.value(end)])[1]);
    return {type: 'rect', shape: {x, y: top, width, height: bottom - top}, style: {fill: color}};
  }),
  RULE: (color, data) => custom({x: 0, y: []}, ({coordSys: {x: left, y, width, height}}, api) => {
    const [x] = api.coord([api.value(0), 0]);
    const [align, shift] = x > left + width / 2 ? ['right', -6] : ['left', 6];
    const label = {text: data[0].tip, x: x + shift, y: y + 4, align, fill: color, stroke: '#ffffff', lineWidth: 3};
    return {
      type: 'group',
      children: [
        {type: 'line', shape: {x1: x, y1: y, x2: x, y2: y + height}, style: {stroke: color, lineWidth: 2, lineDash: [6, 3]}},
        {type: 'text', style: {...label, font: 'bold 12px sans-serif'}},
      ],
    };
  }),
};

function plot({x, y, series, legend}, width) {
  const has = wanted => series.some(({shape}) => shape === wanted);
  const xsOf = ({shape, data}) => data.flatMap(({value}) => value.slice(0, shape === 'BARS' ? 2 : 1));
  const xs = series.filter(({shape}) => shape !== 'ZONE').flatMap(xsOf);
  const hasRule = has('RULE');
  // An upright line carries its own label.
  const keys = series.filter(({shape}) => shape !== 'RULE');
  return {
    height: width < NARROW ? 250 : 290,
    keys: legend || keys.length > 1 ? keys : [],
    option: {
      grid: {left: 6, right: 24, top: 32, bottom: 24, containLabel: true},
      tooltip: tooltip(mark => mark.data.tip),
      xAxis: xAxis(x.powers ? around(x, xs) : hasRule ? padded(x, xs) : x, width),
      yAxis: axis(y, {
        scale: !has('BARS'), boundaryGap: [0, hasRule ? '10%' : 0],
        nameTextStyle: {color: LABELS, align: 'left'},
      }),
      series: series.map(({shape, ink, data}) => ({...SHAPES[shape](INKS[ink], data), data, silent: !data[0].tip})),
    },
  };
}

// Keeps both ends, where names differ.
function fitted(name, room) {
  const letters = [...name];
  let shown = name;
  for (let kept = letters.length - 1; kept > 1 && echarts.format.getTextRect(shown).width > room - 2; kept--) {
    shown = [...letters.slice(0, Math.ceil(kept / 2)), '…', ...letters.slice(-Math.floor(kept / 2))].join('');
  }
  return shown;
}

// The axis holds positions, not names: ECharts would merge equal names, and reads some as missing values.
function names(count, nameAt, placement) {
  return {
    type: 'category', data: [...Array(count).keys()], axisTick: {show: false}, axisLine: {show: false},
    ...placement,
    axisLabel: {
      color: LABELS, formatter: position => nameAt(Number(position)), ...placement.axisLabel,
    },
  };
}

// Dots, since on a logarithmic axis a bar's length would mean nothing.
function ranking({x, dots}, width) {
  const room = Math.min(width * 0.36, 7 * Math.max(...dots.map(dot => dot.name.length)));
  return {
    height: 56 + 32 * dots.length,
    keys: [],
    option: {
      grid: {left: room + 16, right: 62, top: 8, bottom: 46},
      tooltip: tooltip(({dataIndex}) => dots[dataIndex].name + '\n' + dots[dataIndex].label),
      xAxis: xAxis(around(x, dots.map(dot => dot.value)), width),
      yAxis: names(dots.length, position => dots[position].name, {
        inverse: true, splitLine: {show: true, lineStyle: {color: '#ececec'}},
        axisLabel: {interval: 0, width: room, overflow: 'break', lineHeight: 13, margin: 12},
      }),
      series: [{
        type: 'scatter', symbolSize: 14, itemStyle: {color: INKS.BLUE, opacity: 1},
        label: {show: true, position: 'right', color: LABELS, formatter: ({dataIndex}) => dots[dataIndex].label},
        data: dots.map((dot, position) => [dot.value, position]),
      }],
    },
  };
}

// Whether a side's cells, each with its first and last name, count 1, 2, 3 and so on.
function isNumbered(side) {
  return side.every(([first], cell) => first === String(cell === 0 ? 1 : Number(side[cell - 1].at(-1)) + 1));
}

// The label of each cell, if it has one, with at least so many cells from one to the next.
function sparseLabels(side, apart) {
  if (apart <= 1 || !isNumbered(side)) {
    return side.map(([first], cell) => cell % Math.ceil(apart) === 0 ? first : undefined);
  }
  const least = apart * Number(side[0].at(-1));
  const step = [1, 2, 5, 10].map(factor => factor * 10 ** Math.floor(Math.log10(least))).find(each => each >= least);
  return side.map((ends, cell) => {
    const round = Math.floor(ends.at(-1) / step) * step;
    return round >= ends[0] ? tick(round) : cell === 0 ? '1' : undefined;
  });
}

function matrix({rows, columns, cells, scale}, width) {
  const roomFor = side => Math.min(width * 0.28, 170, 6 + 8 * Math.max(...side.flat().map(name => name.length)));
  const left = roomFor(rows) + 12;
  const cell = Math.min(44, Math.min(width - left - 24, 560) / Math.max(rows.length, columns.length));
  const [across, down] = [columns.length, rows.length].map(count => Math.max(cell * count, 24));
  // Where cells are too small for a label each, only some get one, and short ones can then lie flat.
  const isDense = cell < (isNumbered(columns) ? 22 : 13);
  const isFlat = roomFor(columns) <= (isDense ? 72 : cell + 4);
  const top = isFlat ? 24 : roomFor(columns) + 16;
  // Numbers stand equally far apart on both sides.
  const flatGap = Math.max(roomFor(columns), isNumbered(rows) ? roomFor(rows) : 0) + 12;
  const sideAxis = (side, gap, placement, rotate) => {
    const labels = sparseLabels(side, isDense && (isNumbered(side) || cell < 13) ? gap / cell : 1);
    const room = isNumbered(side) ? Infinity : roomFor(side);
    return names(side.length, position => fitted(labels[position] ?? '', room), {
      ...placement,
      axisTick: {show: isDense, alignWithLabel: true, length: 4, lineStyle: {color: '#999999'}},
      axisLabel: {interval: position => labels[position] !== undefined, rotate},
    });
  };
  const largest = Math.max(...cells.map(([, , shade]) => shade)) || 1;
  const span = (word, ends) => word + (ends.length > 1 ? 's ' : ' ') + ends.join(' to ');
  const series = data => ({
    type: 'heatmap', data, progressive: 0, itemStyle: {borderColor: '#ffffff', borderWidth: cell > 8 ? 1 : 0},
    label: {show: scale && cell >= 40, fontSize: 11, formatter: ({data: [, , shade]}) => tick(Number(shade.toPrecision(2)))},
  });
  const shading = {type: 'continuous', dimension: 2, min: 0, max: largest, hoverLink: false};
  return {
    height: top + down + (scale ? 48 : 8),
    keys: [],
    option: {
      grid: {show: true, borderColor: '#dddddd', left, top, width: across, height: down},
      tooltip: tooltip(({data: [column, row, , tip]}) =>
        [span('row', rows[row]), span('column', columns[column]), tip].join('\n')),
      xAxis: sideAxis(columns, isFlat || isNumbered(columns) ? flatGap : 24, {position: 'top'}, isFlat ? 0 : 90),
      yAxis: sideAxis(rows, isNumbered(rows) && isNumbered(columns) ? flatGap : 24, {inverse: true}, 0),
      visualMap: [
        {
          ...shading, seriesIndex: 0, show: scale, inRange: {color: scale ? SHADES : [INKS.BLUE]},
          orient: 'horizontal', left: left - 6, bottom: 2, itemHeight: 130, itemWidth: 12,
          text: [tick(largest), '0'], textStyle: {color: LABELS},
        },
        {...shading, seriesIndex: 1, show: false, inRange: {color: [GREY]}},
      ],
      series: [series(cells.filter(([, , shade]) => shade > 0)), series(cells.filter(([, , shade]) => shade === 0))],
    },
  };
}

const KINDS = {plot, ranking, matrix};

function legend(keys) {
  const list = element('div', 'legend', '');
  for (const {name, shape, ink} of keys) {
    const swatch = element('i', shape, '');
    swatch.style.color = INKS[ink];
    list.appendChild(element('span', '', name)).prepend(swatch);
  }
  return list;
}

function show(chart, place) {
  const figure = echarts.init(place, null, {height: 1});
  const layOut = () => KINDS[chart.kind](chart, place.clientWidth);
  const draw = () => {
    const {height, option} = layOut();
    place.style.height = height + 'px';
    figure.resize({width: place.clientWidth, height});
    figure.setOption({animation: false, ...option}, true);
  };
  place.setAttribute('role', 'img');
  place.setAttribute('aria-label', chart.title);
  place.before(legend(layOut().keys));
  draw();
  new ResizeObserver(() => figure.getWidth() !== place.clientWidth && requestAnimationFrame(draw)).observe(place);
}

const places = document.querySelectorAll('.chart');
JSON.parse(document.getElementById('charts').textContent).charts.forEach((chart, index) => show(chart, places[index]));
