package io.github.fpaths.families.inv021;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.InversionSequence;

class Inv021FamilyTest extends FamilyContract<InversionSequence> {
  Inv021FamilyTest() {
    super(Families.INV021, new Inv021Model(), 1);
  }
}
