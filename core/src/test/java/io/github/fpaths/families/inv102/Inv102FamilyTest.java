package io.github.fpaths.families.inv102;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.InversionSequence;

class Inv102FamilyTest extends FamilyContract<InversionSequence> {
  Inv102FamilyTest() {
    super(Families.INV102, new Inv102Model(), 1);
  }
}
