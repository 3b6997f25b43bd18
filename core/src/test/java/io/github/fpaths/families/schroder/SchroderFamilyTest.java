package io.github.fpaths.families.schroder;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.SchroderPath;

class SchroderFamilyTest extends FamilyContract<SchroderPath> {
  SchroderFamilyTest() {
    super(Families.SCHRODER, new SchroderModel(), 0);
  }
}
