package io.github.fpaths.families.tree;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.WeightedTree;

class TreeFamilyTest extends FamilyContract<WeightedTree> {
  TreeFamilyTest() {
    super(Families.TREE, new TreeModel(), 1);
  }
}
