package io.windlife.format.openfast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.fatigue.Rainflow;
import io.windlife.fatigue.Residue;
import io.windlife.testkit.External;
import io.windlife.testkit.FormatContract;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenFastFormatTest extends FormatContract {
  private static final String TEXT =
      "\nA synthetic run\nTime\tRootMyb1\tBad\n(s)\t(kN m)\tINVALID\n0.00\t 1.000E+01\t0.000E+00\n0.05\t%s\t0.000E+00\n0.10\t-3.000E+00\t1.250E+02\n";

  @TempDir Path folder;

  @Override
  protected TimeSeriesFormat format() {
    return new OpenFastFormat();
  }

  @Override
  protected List<Path> samples(Path in) throws IOException {
    return List.of(
        Files.write(in.resolve("one.outb"), withTimes(2)),
        copy(real("Test02.outb"), in),
        copy(real("Test02.out"), in));
  }

  private static Path real(String name) {
    return External.shared("data/loads/" + name);
  }

  /** File ID 1, laid out as WrBinFAST in OpenFAST's NWTC_IO.f90 writes it. */
  private static byte[] withTimes(float scale) {
    ByteBuffer bytes = ByteBuffer.allocate(96).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .putShort((short) 1)
        .putInt(1)
        .putInt(3)
        .putDouble(100)
        .putDouble(-50)
        .putFloat(scale)
        .putFloat(10)
        .putInt(0);
    bytes.put("Time      TwrBsMyt  (s)       (kN-m)    ".getBytes(StandardCharsets.US_ASCII));
    return bytes
        .putInt(-50)
        .putInt(0)
        .putInt(150)
        .putShort((short) 10)
        .putShort((short) 16)
        .putShort((short) 0)
        .array();
  }

  /**
   * Each reference was computed independently with NumPy, as (sum of count x range^m / neq)^(1 / m)
   * over the rainflow cycles of ASTM E1049, with the residue as half cycles.
   */
  @ParameterizedTest
  @CsvSource({
    "Test1.outb, RootMyc1, 10, 600, 4717.56",
    "Test1.outb, TwrBsMyt, 4, 600, 27156.0",
    "AOC_WSt.outb, RootMFlp3, 10, 30, 7.0192",
    "Test02.outb, LSSGagMya, 4, 15, 35.082",
    "DLC1.1_0_NREL5MW_OC3_spar_0.outb, TwrBsMyt, 4, 10, 28560.6"
  })
  void meetsTheReferenceDels(String file, String channel, double exponent, double neq, double del) {
    TimeSeries series = read(real(file));
    assertThat(series.time()[series.time().length - 1] - series.time()[0])
        .isCloseTo(neq, within(1e-4));
    assertThat(Rainflow.equivalentRange(values(series, channel), Residue.HALF, exponent, neq))
        .isCloseTo(del, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"AOC_WSt", "Test02"})
  void textAndBinaryOfOneRunAgreeToTheTextsFourDigits(String run) {
    TimeSeries text = read(real(run + ".out"));
    TimeSeries binary = read(real(run + ".outb"));
    assertThat(text.headings()).isEqualTo(binary.headings());
    for (int j = 0; j < text.headings().size(); j++) {
      double largest = Arrays.stream(binary.values(j)).map(Math::abs).max().orElseThrow();
      assertThat(text.values(j)).containsExactly(binary.values(j), within(6e-4 * largest));
    }
  }

  @Test
  void warnsOfSurplusBytesAndReadsTheRest() {
    TimeSeries series = read(real("fastout_allnodes.outb"));
    assertThat(series.warnings()).singleElement().asString().contains("surplus bytes");
    assertThat(series.time()).hasSize(101);
    assertThat(series.headings()).hasSize(259);
  }

  @Test
  void readsStoredTimes() throws IOException {
    TimeSeries series = read(Files.write(folder.resolve("a.outb"), withTimes(2)));
    assertThat(series.time()).containsExactly(0, 0.5, 2);
    assertThat(values(series, "twrbsmyt")).containsExactly(0, 3, -5);
  }

  @Test
  void anInfiniteScaleIsNotASignalOfZeros() throws IOException {
    TimeSeries series =
        read(Files.write(folder.resolve("a.outb"), withTimes(Float.POSITIVE_INFINITY)));
    assertThatThrownBy(() -> series.values(1)).hasMessageContaining("NaN");
  }

  @Test
  void aTruncatedFileNamesTheTimeThatItReaches() throws IOException {
    Path binary = Files.write(folder.resolve("a.outb"), Arrays.copyOf(withTimes(2), 95));
    assertThatThrownBy(() -> read(binary))
        .hasMessageContainingAll("a.outb", "truncated", "after time 0.5 s");
    String whole = TEXT.formatted("2.000E+00");
    for (int cut = 2; cut < 14; cut++) {
      Path text =
          Files.writeString(folder.resolve("a.out"), whole.substring(0, whole.length() - cut));
      assertThatThrownBy(() -> read(text))
          .hasMessageContainingAll("a.out, line 7", "after time 0.05 s");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-Infinity", "**********"})
  void whatIsNoNumberIsAnErrorWithItsTime(String cell) throws IOException {
    TimeSeries series = read(Files.writeString(folder.resolve("a.out"), TEXT.formatted(cell)));
    assertThatThrownBy(() -> values(series, "2"))
        .hasMessageContainingAll("a.out", "RootMyb1", "time 0.05 s");
    assertThatThrownBy(() -> values(series, "Bad")).hasMessageContaining("invalid");
  }

  @Test
  void aShortLastNumberIsWholeIfItsLineEnds() throws IOException {
    assertThat(
            read(Files.writeString(
                    folder.resolve("a.out"), "Time My\n(s) (kN)\n0 1.25e-05\n1 12.125\n2 3.5\n"))
                .values(1))
        .containsExactly(1.25e-5, 12.125, 3.5);
  }

  @Test
  void readsBlanksForTabsAndFortransExponents() throws IOException {
    TimeSeries series =
        read(
            Files.writeString(
                folder.resolve("a.out"),
                TEXT.formatted("2.500-100").replace("INVALID", "(-)").replace('\t', ' ')));
    assertThat(series.headings().get(1).unit()).isEqualTo("kN m");
    assertThat(series.values(1)).containsExactly(10, 2.5e-100, -3);
  }

  @Test
  void whatItWritesComesBackWithEveryDigit() throws IOException {
    double[][] columns = {{60, 60.05, 60.1}, {Math.PI, -1e-9, 1e12}};
    TimeSeries series =
        new TimeSeries(
            "made up",
            List.of(new Heading("Time", "s"), new Heading("Spn1MLxb1", "kN-m")),
            j -> columns[j],
            List.of());
    Path file = folder.resolve("a.outb");
    try (OutputStream out = Files.newOutputStream(file)) {
      format().write(series, "A test", file, out);
    }
    assertThat(read(file).headings()).isEqualTo(series.headings());
    assertThat(read(file).time()).containsExactly(columns[0], within(1e-12));
    assertThat(read(file).values(1)).containsExactly(columns[1]);
  }
}
