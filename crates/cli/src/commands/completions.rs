//! `polyhew completions`

use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::Shell;

use crate::Arguments;
use crate::report::Stop;

const EXAMPLES: &str = "\
Examples:
  polyhew completions bash > ~/.local/share/bash-completion/completions/polyhew
  polyhew completions fish > ~/.config/fish/completions/polyhew.fish
  source <(polyhew completions zsh)";

/// Print a script that completes commands and options in a shell
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The shell to complete in
    shell: Shell,
}

impl Options {
    pub(crate) fn run(self) -> Result<(), Stop> {
        // The generator would panic on a closed pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "polyhew", &mut script);
        io::stdout().write_all(&script).map_err(|error| Stop::writing(None, &error))
    }
}
