package io.github.fpaths.families.perm;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.Permutation;

class PermFamilyTest extends FamilyContract<Permutation> {
  PermFamilyTest() {
    super(Families.PERM, new PermModel(), 1);
  }
}
