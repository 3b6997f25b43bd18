package io.github.fpaths.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofCommandsTest {
  @TempDir Path folder;

  @Test
  void anEquationHasTheCoefficientsThatGuessPrints() throws IOException {
    JsonNode proved = Run.of("prove inv:021 --format json").json().get(0);
    assertThat(proved.get("verdict").textValue()).isEqualTo("proved");
    assertThat(
            Run.of("guess 1,1,2,6,22,90,394,1806,8558,41586,206098,1037718,5293446 --format json")
                .out())
        .contains("\"coefficients\":" + proved.get("coefficients"));
  }

  @Test
  void anEquationWithStatisticsBeginsWithThePolynomialsThatCountPrints() throws IOException {
    Path file = folder.resolve("by.json");
    String by = " --by peaks-1 --by returns --format json";
    JsonNode proved = Run.of("prove dyck:uuu" + by + " --certificate " + file).json().get(0);
    assertThat(proved.get("verdict").textValue()).isEqualTo("proved");
    assertThat(proved.get("terms").get(3))
        .isEqualTo(Run.of("count dyck:uuu 3 --polynomial" + by).json().get(0).get("polynomial"));
    assertThat(Run.of("prove --check " + file).lines().get(0))
        .contains("u marks returns", proved.get("expression").textValue());
    Run unknown = Run.of("prove dyck:all --by peaks,area");
    assertThat(unknown.exit()).isEqualTo(1);
    assertThat(unknown.out()).startsWith("unknown: ").contains("follow area on");
    Run.of("prove dyck:all --by pekas").isRefused(2, "unknown statistic");
    Run.of("prove dyck:all --by peaks,valleys,returns,final").isRefused(2, "1 to 3 statistics");
    Run.of("prove dyck:all dyck:uuu --by peaks").isRefused(2, "use --keep");
  }

  @Test
  void verdictsHaveTheirExitCodes() throws IOException {
    assertThat(Run.of("prove inv:101,102 inv:101,021").lines().get(0)).startsWith("equal: ");
    Run different = Run.of("prove av:1234 av:1324 --format json");
    assertThat(different.exit()).isEqualTo(1);
    assertThat(different.out())
        .contains("\"verdict\":\"different\",\"size\":7,\"counts\":[\"2761\",\"2762\"]");
    Run unknown = Run.of("prove av:1324 --verbose --certificate " + folder.resolve("none.json"));
    assertThat(unknown.exit()).isEqualTo(1);
    assertThat(unknown.out()).startsWith("unknown: ").contains("by active sites");
    assertThat(unknown.err()).contains("no certificate was written");
    assertThat(folder).isEmptyDirectory();
    Run late = Run.of("prove inv:201 --time 0.001s --format json");
    assertThat(late.json().get(0).get("verdict").textValue()).isEqualTo("unknown");
    late.isRefused(3, "the time ran out; --time");
    Run.of("prove").isRefused(2, "give one class or two");
    Run.of("prove av:123 av:321 av:1234").isRefused(2, "one class or two");
  }

  @Test
  void aSpecificationIsANameForTheSameCounts() throws IOException {
    Path file = folder.resolve("spec.json");
    JsonNode found = Run.of("spec dyck:uuu --format json --certificate " + file).json().get(0);
    assertThat(found.toString())
        .contains(
            "\"found\":true,\"spec\":\"spec(A = 1 + x*A +"
                + " x^2*A^2)\",\"symbols\":1,\"bijective\":true");
    assertThat(found.at("/binomial_sum/expression").asText()).startsWith("sum(i=");
    assertThat(found.at("/rests_on/binomial_sum").asText()).isEqualTo("derivation");
    assertThat(Run.of("prove --check " + file).lines().get(0))
        .startsWith("proved: dyck:uuu and spec(");
    Run.of("spec av:123 --time 0.001s").isRefused(3, "the time ran out; --time");
  }

  @Test
  void ratesAreGivenOnlyWhereBothAreLinear() throws IOException {
    JsonNode peaks = Run.of("prove dyck:all --by peaks --format json").json().get(0);
    assertThat(peaks.toString())
        .contains(
            "\"mean_rate\":\"0.5\",\"variance_rate\":\"0.125\"", "\"normal\":true", "binomial_sum");
    assertThat(Run.of("prove paths(u=1,d=-1;end=any):all --by final --format json").out())
        .contains("\"verdict\":\"proved\"")
        .doesNotContain("_rate");
  }

  @Test
  void aCheckedTheoremHasNoNameThatMisleads() {
    String two =
        """
        {"format":"fpaths certificate","version":2,"claim":"EQUATION","classes":[
        {"name":"spec(A = 1 + %s)","symmetries":[],"solution":{"forward":false,"generators":[],
        "series":[{"shape":0,"exit":-1,"numerator":"2","denominator":[]}],
        "equation":{"polynomial":"-2 + A","terms":["2"]},"symbols":[0]}}]}
        """;
    assertThat(Run.fed(two.formatted("xA"), "prove --check -").out()).startsWith("not proved");
    Run marked = Run.fed(two.formatted("tx"), "prove --check -");
    assertThat(marked.out()).startsWith("proved");
    assertThat(marked.err()).contains("tx is read as one mark");
  }

  @Test
  void aCheckedVerdictSaysWhatItCompares() throws IOException {
    Path file = folder.resolve("shifted.json");
    Run.of("prove fpath tree --shift 1 --keep north=leaf-1 --certificate " + file).lines();
    assertThat(Run.of("prove --format json --check " + file).out())
        .contains(
            """
            "verdict":"equal","statistics":[{"class":"fpath","by":["north"]},\
            {"class":"tree","by":["leaf-1"]}],"shift":1,"from":1,\
            """);
  }

  @Test
  void aCheckSaysWhichStatisticsAndSizesItIsAbout() {
    Path file = folder.resolve("proof.json");
    Run.of("prove dyck:all --by valleys --certificate " + file).lines();
    assertThat(Run.of("prove --format json --check " + file).out())
        .contains("\"by\":[\"valleys\"]", "\"expression\":\"t*x*A^2 - (1 - (1 - t)*x)*A + 1\"");
    Run.of("prove motzkin:all dyck:udu --shift 1 --certificate " + file).lines();
    assertThat(Run.of("prove --format json --check " + file).out())
        .contains("\"shift\":1,\"from\":0");
  }

  @Test
  void aCertificateIsSavedAndChecked() throws IOException {
    Path file = folder.resolve("proof.json");
    Run.of("prove av:123 --certificate " + file).lines();
    assertThat(Run.of("prove --check " + file).lines().get(0))
        .startsWith("proved: ")
        .endsWith("x*A^2 - A + 1 = 0");
    String text = Files.readString(file);
    Run wrong = Run.fed(text.replace("av:123", "av:1234"), "prove --check -");
    assertThat(wrong.exit()).isEqualTo(1);
    assertThat(wrong.out()).startsWith("not proved: 'av:1234': ");
    Files.writeString(file, text.substring(0, 100));
    Run.of("prove --check " + file).isRefused(2, "it is damaged");
    Run.of("prove --check " + folder.resolve("absent")).isRefused(2, "cannot read");
    Run.of("prove av:123 --certificate " + file + " --output " + file)
        .isRefused(2, "the results go there");
  }

  @Test
  void bijectMapsBothWaysAndGoesOnAfterABadLine() {
    String image = Run.of("biject av:1234,1243 inv:021 3,1,4,2").lines().get(0);
    assertThat(Run.of("biject inv:021 av:1234,1243 " + image).lines()).containsExactly("3,1,4,2");
    Run batch = Run.fed("3142\n1234\nempty\n", "biject av:1234,1243 inv:021");
    batch.isRefused(2, "line 2");
    assertThat(batch.out().lines()).containsExactly(image, "empty");
  }

  @Test
  void bijectGivesThePapersMapUnlessItIsToSearch(@TempDir Path folder) {
    Path file = folder.resolve("proof.json");
    Run paper = Run.of("biject perm schroder 312 --certificate " + file);
    assertThat(paper.out().lines()).containsExactly("uudd");
    assertThat(paper.err()).contains("the paper's bijection", "no certificate was written");
    Run found = Run.of("biject tree fpath (1(*,*)) --search --certificate " + file);
    assertThat(found.err()).isEmpty();
    assertThat(Run.of("biject fpath tree --search " + found.lines().get(0)).lines())
        .containsExactly("(1(*,*))");
    assertThat(Run.of("prove --check " + file).out()).contains("fpath", "tree", "n + 1");
    assertThat(Run.of("biject fpath tree empty --keep north=wone").err())
        .contains("the paper does not prove", "differ at size 2");
  }

  @Test
  void bijectSuggestsAShift() {
    Run plain = Run.of("biject dyck:udu motzkin:all uudd");
    assertThat(plain.exit()).isEqualTo(1);
    assertThat(plain.err()).contains("try --shift -1");
    assertThat(Run.of("biject dyck:udu motzkin:all uudd --shift -1").lines()).containsExactly("h");
    assertThat(Run.of("biject dyck:udu motzkin:all uudd --shift -1 --format svg").out())
        .contains("uudd and its image h");
  }

  @Test
  void bijectShowsAndDraws() {
    assertThat(Run.of("biject inv:201 inv:210 --keep plateaus=plateaus --show").lines())
        .contains("  plateaus = plateaus");
    assertThat(Run.of("biject av:123 av:132 35142 --format svg").out())
        .contains(">Av(123)<", ">Av(132)<");
    Run none = Run.of("biject av:123 av:132 21 --keep des=des");
    assertThat(none.exit()).isEqualTo(1);
    assertThat(none.out()).isEmpty();
    assertThat(none.err()).contains("There is no bijection", "differ at size 3");
    Run.of("biject av:123 av:132 21 --keep des").isRefused(2, "as in asc=des");
    Run.of("biject av:123 av:132 21 --show").isRefused(2, "takes no object");
  }

  @Test
  void wilfMarksWhatIsProved() {
    assertThat(Run.of("wilf av:123 av:321 av:132 av:1324 av:1342 --size 5 --prove").lines())
        .containsSubsequence(
            "  equal at every size; counted to size 5: 1,1,2,5,14,42",
            "  proved: av:123 = av:321 by symmetry",
            "  proved: av:123 = av:132 by bijection",
            "  agree up to size 5: 1,1,2,6,23,103",
            "  not proved: av:1324 = av:1342");
    assertThat(Run.of("wilf inv:201 inv:210 --size 5 --prove --format json").out())
        .contains(
            "\"proved\":true,\"proofs\":[{\"classes\":[\"inv:201\",\"inv:210\"],\"method\":\"bijection\"}]");
  }
}
