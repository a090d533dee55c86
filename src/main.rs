fn main() -> std::process::ExitCode {
    bruma::main()
}
