/** By shell, the ways to install what `--completion` prints. */
export const BY_HAND = {
  bash: [
    "prog --completion bash > ~/.prog.bash\necho 'source ~/.prog.bash' >> ~/.bashrc\n",
    'mkdir -p ~/.local/share/bash-completion/completions\nprog --completion bash > ~/.local/share/bash-completion/completions/prog\n'
  ],
  zsh: [
    "prog --completion zsh > ~/.prog.zsh\necho 'source ~/.prog.zsh' >> ~/.zshrc\n",
    "mkdir -p ~/.zfunc\nprog --completion zsh > ~/.zfunc/_prog\necho 'fpath=(~/.zfunc $fpath); autoload -Uz compinit; compinit' >> ~/.zshrc\n"
  ],
  fish: [
    'mkdir -p ~/.config/fish/completions\nprog --completion fish > ~/.config/fish/completions/prog.fish\n'
  ],
  powershell: [
    '$null = New-Item -ItemType Directory -Force (Split-Path $PROFILE)\nprog --completion powershell | Add-Content $PROFILE\n'
  ],
  nu: [
    'mkdir ($nu.data-dir | path join vendor autoload)\nprog --completion nushell | save -f ($nu.data-dir | path join vendor autoload prog.nu)\n'
  ]
}
