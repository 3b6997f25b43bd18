package io.github.fpaths.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.families.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Dyck: UUU , udu, uuu|dyck:uuu,udu",
        "Schröder:u^3d^{2}|schroder:uuudd",
        "motzkin:^h - ud@2..2$|motzkin:^h-ud$@2",
        "dyck:u@..3,d@..|dyck:u@..3,d",
        "paths( u=(1,+1), d=−2; floor=none; size=u"
            + " ):d@-3..-1|paths(u=1,d=-2;size=u;floor=none):d@-3..-1",
        "paths(a=1,l=-1):al^2|paths(a=1,l=-1):all@.."
      })
  void aNameHasOneSpelling(String typed, String name) {
    assertThat(Classes.parse(typed).name()).isEqualTo(name);
    assertThat(Classes.parse(name).name()).isEqualTo(name);
  }

  @Test
  void schroderAloneIsTheFamily() {
    assertThat(Classes.parse("schroder")).isSameAs(Families.SCHRODER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "dyck|write dyck:all",
        "dyck:|expected a pattern",
        "dyck:uhd|column 7: unknown step 'h'; the steps are d and u",
        "dyck:uu dd|column 9: expected a comma",
        "dyck:u--d|column 8: expected a pattern",
        "dyck:u@|expected a height",
        "dyck:u@3..1|run backwards",
        "dyck:u@-1|never go below",
        "dyk:uu|did you mean 'dyck'",
        "paths:uu|expected steps",
        "paths(up=1):all|one letter",
        "paths(u=1,d=-1,size=u):all|come after a ';'",
        "paths(u=1,u=-1):all|column 11: the letter u names two steps",
        "paths(u=(-1,1)):all|a width must be 0 or more",
        "paths(u=(0,0)):all|goes nowhere",
        "paths(u=1,d=-1;size=x):all|column 21: the size counts an unknown step 'x'",
        "paths(u=1,d=-1;size=uu):all|twice",
        "paths(u=1;end=3):all|end=any",
        "paths(a=1,l=-1):all|could be a pattern",
        "paths(e=1,m=1,p=0,t=-1,y=-1):ee|would spell 'empty'",
        "paths(u=1,h=0,d=-1;size=u):all|h adds nothing to the size, and is level",
        "paths(u=1,h=0,d=-1;size=h):all|endlessly many",
        "paths(u=1,d=-1;size=d;end=any):all|endlessly many",
        "paths(u=1,d=-1;size=u;end=any;floor=none):all|endlessly many"
      })
  void aFaultIsNamed(String name, String message) {
    assertThatThrownBy(() -> Classes.parse(name))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"paths(u=101,d=-1):all", "dyck:u^100d", "dyck:u^99999999999", "dyck:u@1001"})
  void aLimitIsNamed(String name) {
    assertThatThrownBy(() -> Classes.parse(name))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("than the limit");
  }

  @Test
  void occurrencesHaveNoDash() {
    assertThatThrownBy(() -> Classes.parse("dyck:all").statistic("occ(u-d)"))
        .hasMessageContaining("has a dash");
  }
}
