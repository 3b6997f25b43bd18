package io.github.fpaths.families.fpath;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.FPath;

class FPathFamilyTest extends FamilyContract<FPath> {
  FPathFamilyTest() {
    super(Families.FPATH, new FPathModel(), 0);
  }
}
