// Draws a figure with ECharts, or fits it to its element again. Tooltips are drawn as plain text, never as HTML.
globalThis.drawFigure = (() => {
  const colours = ["#1f6fb2", "#e08214", "#2e9960", "#b3261e", "#7a5195", "#5b6875", "#12a0b0", "#a6761d"];
  const roseColours = ["#c6dbef", "#82b6dc", "#3f8cc4", "#1a5a99", "#0b2c56"];
  const tileColours = ["#2e9960", "#e8b339", "#b3261e"];
  const patchColours = ["#dfe5ea", "#9ecae1", "#4f9bcb", "#7fc47f", "#f2d14b", "#ef8a2c", "#c7281c", "#5c0a3c"];
  const text = { fontSize: 11, color: "#1c2733" };

  function series(one, figure) {
    const categorical = figure.categories.length > 0;
    const data = categorical ? one.points.map((point) => point[1]) : one.points;
    const common = { name: one.name, data };
    switch (one.style) {
      case "ROSE":
        return { ...common, type: "bar", coordinateSystem: "polar", stack: "rose", barCategoryGap: "8%" };
      case "BARS":
        return { ...common, type: "bar", barMaxWidth: 40, itemStyle: { opacity: 0.8 } };
      case "POINTS":
        return { ...common, type: "scatter", symbolSize: data.length > 100 ? 4 : categorical ? 9 : 6 };
      case "MARKS":
        return { ...common, type: "scatter", symbol: "diamond", symbolSize: 13, color: "#b3261e", z: 6,
          itemStyle: { opacity: 1, ...(figure.series[0].style === "PATCHES" && { color: "#fff", borderColor: "#1c2733", borderWidth: 1.5 }) } };
      case "OUTLINE":
        return { ...common, type: "line", symbol: "none", color: "#1c2733", z: 5, lineStyle: { width: 1.5, cap: "round" } };
      case "PATCHES":
        return { name: one.name, type: "custom", silent: true, progressive: 0, encode: { x: [0, 2, 4, 6], y: [1, 3, 5, 7] },
          data: one.points.filter((_, i) => i % 4 === 0).map((_, i) => one.points.slice(4 * i, 4 * i + 4).flat()),
          renderItem: (_, api) => ({ type: "polygon",
            shape: { points: [0, 2, 4, 6].map((k) => api.coord([api.value(k), api.value(k + 1)])) },
            style: { fill: api.visual("color"), stroke: api.visual("color"), lineWidth: 0.6 } }) };
      case "TILES":
        return { ...common, type: "scatter", symbol: "rect", symbolSize: 20, clip: false };
      case "RANGES":
        // A gap after every second point parts one interval from the next. Those of a line are thin, and take its colour.
        return { ...common, type: "line", symbol: "rect", z: 1,
          ...(figure.series.some((other) => other !== one && other.name === one.name)
            ? { symbolSize: [5, 1], lineStyle: { width: 1 } } : { symbolSize: [12, 2], color: "#5b6875" }),
          data: one.points.flatMap((point, i) => (i % 2 ? [point, [point[0], null]] : [point])) };
      case "DASHED":
        return { ...common, type: "line", symbol: "none", color: "#1c2733", lineStyle: { type: "dashed", width: 1.2 } };
      default:
        return { ...common, type: "line", symbol: data.length > 1 ? "none" : "circle" };
    }
  }

  // ECharts drops the ticks of a logarithmic axis below 1e-10, so such values are drawn times a power of ten.
  function lifted(figure) {
    const least = Math.min(1, ...figure.series.map((one) => one.points.reduce((low, [, y]) => (y > 0 ? Math.min(low, y) : low), 1)));
    const lift = figure.logarithmic[1] && least < 1e-9 ? 10 ** Math.min(300, Math.ceil(-Math.log10(least))) : 1;
    return { ...figure, lift, series: figure.series.map((one) => ({ ...one, points: one.points.map(([x, y]) => [x, y === null ? y : y * lift]) })) };
  }

  const power = (value) => Number(value.toPrecision(3)).toExponential().replace("+", "");

  function axes(figure) {
    if (figure.series.some((one) => one.style === "ROSE")) {
      return {
        color: roseColours,
        polar: { center: ["50%", "56%"], radius: "70%" },
        angleAxis: { type: "category", data: figure.categories, startAngle: 90 + 180 / figure.categories.length, axisLabel: text },
        radiusAxis: { splitNumber: 3, axisLine: { show: false }, axisTick: { show: false }, axisLabel: { ...text, fontSize: 9 }, z: 5 },
      };
    }
    const categorical = figure.categories.length > 0;
    const named = (name, nameGap) => ({ name, nameGap, nameLocation: "middle", nameTextStyle: text });
    const label = { ...text, hideOverlap: true };
    const numbers = (axis) => {
      const largest = Math.max(0, ...figure.series.map((one) => one.points.reduce((top, point) => Math.max(top, Math.abs(point[axis])), 0)));
      const [unit, suffix] = largest >= 1e7 ? [1e6, "M"] : largest >= 1e4 ? [1e3, "k"] : [1, ""];
      const rounded = (value) => Number((value / unit).toPrecision(6));
      return { ...label, formatter: (value) => (value === 0 ? "0" : largest > 0 && largest < 0.01 ? rounded(value).toExponential() : rounded(value) + suffix) };
    };
    const scale = (axis) => (figure.logarithmic[axis]
      ? { type: "log", axisLabel: { ...label, formatter: (value) => power(axis === 1 ? value / figure.lift : value) } }
      : { type: "value", axisLabel: numbers(axis) });
    const few = categorical && figure.categories.length <= 4;
    const slanted = categorical && !few && figure.categories.length <= 12 && figure.categories.some((name) => name.length > 6);
    const tiled = figure.series.some((one) => one.style === "TILES");
    const room = tiled ? { boundaryGap: ["8%", "8%"] } : {};
    return {
      color: tiled ? tileColours : figure.series[0]?.style === "PATCHES" ? patchColours : colours,
      grid: { left: 62, right: 20, top: 46, bottom: few || slanted ? 62 : 46 },
      xAxis: categorical
        ? { ...named(figure.x, slanted ? 50 : few ? 40 : 28), type: "category", data: figure.categories,
            axisLabel: few ? { ...text, interval: 0, overflow: "break", width: 270 / figure.categories.length }
              : slanted ? { ...text, interval: 0, rotate: 30, overflow: "truncate", width: 84 } : label }
        : { ...named(figure.x, 28), ...room, ...scale(0), scale: true, axisLine: { onZero: false } },
      yAxis: { ...named(figure.y, 48), ...room, ...scale(1), axisLine: { onZero: false },
        scale: !figure.series.some((one) => one.style === "BARS") },
    };
  }

  return (element, given) => {
    const existing = echarts.getInstanceByDom(element);
    if (existing) {
      existing.resize();
      return;
    }
    const figure = lifted(given);
    const unlifted = (points) => [points].flat().map((one) => `${one.seriesName}: ${power([one.value].flat().at(-1) / figure.lift)}`).join("\n");
    echarts.init(element, null, { renderer: "svg" }).setOption({
      animation: false,
      tooltip: { renderMode: "richText", trigger: figure.series[0]?.style === "POINTS" ? "item" : "axis", confine: true,
        ...(figure.lift > 1 && { formatter: unlifted }) },
      legend: { show: figure.series.length > 1, type: figure.series.length > 6 ? "scroll" : "plain", textStyle: text, itemWidth: 16, itemHeight: 8, itemGap: 8 },
      series: figure.series.map((one) => series(one, figure)),
      ...axes(figure),
    });
  };
})();
