/** A program that uses the installed library. */
module org.example.consumer {
  requires io.github.fpaths;
}
