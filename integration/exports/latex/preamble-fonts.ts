/**
 * Fonts, with Latin Modern for a machine that lacks the better ones. TeX's ligatures are off, because
 * `--flag` is no dash. A character that the font lacks is sought in others, and else shown by its number.
 */
export const fonts: string = String.raw`
\defaultfontfeatures[\rmfamily,\sffamily]{}
\IfFontExistsTF{Noto Serif}{\setmainfont{Noto Serif}[Scale=.95]}{\setmainfont{lmroman10-regular.otf}[BoldFont=lmroman10-bold.otf,
  ItalicFont=lmroman10-italic.otf,BoldItalicFont=lmroman10-bolditalic.otf]}
\IfFontExistsTF{Noto Sans}{\setsansfont{Noto Sans}[Scale=.95]}{\setsansfont{lmsans10-regular.otf}[BoldFont=lmsans10-bold.otf,
  ItalicFont=lmsans10-oblique.otf,BoldItalicFont=lmsans10-boldoblique.otf]}
\IfFontExistsTF{DejaVu Sans Mono}{\setmonofont{DejaVu Sans Mono}[Scale=.86,HyphenChar=None]}{}
\def\dmfallbacks{DejaVu Sans,Noto Sans,Noto Sans CJK SC,Droid Sans Fallback,Noto Sans Math,%
  Noto Sans Symbols,Noto Sans Symbols2,Noto Emoji,Arial Unicode MS,Segoe UI Symbol,Microsoft YaHei}
\TeXXeTstate=1
\ExplSyntaxOn
% Selects a font by name, or \nullfont if it is not installed.
\cs_new_protected:Npn \dm_font:n #1 {
  \cs_if_exist:cF { dm/#1/\f@size } { \group_begin: \suppressfontnotfounderror=1~
    \exp_args:NNc \global\font { dm/#1/\f@size } = "#1"~at~\dimexpr\f@size pt*19/20\relax \group_end: }
  \use:c { dm/#1/\f@size } }
\cs_new:Npn \dm_char:n #1 { \iffontchar\font\dm_code:n{#1} #1 \else \dm_fallback:n {#1} \fi }
\cs_new:Npn \dm_code:n #1 { \numexpr${'`'}#1\relax }
\cs_new_protected:Npn \dm_fallback:n #1 { \group_begin:
  \exp_args:NV \clist_map_inline:nn \dmfallbacks
    { \dm_font:n {##1} \iffontchar\font\dm_code:n{#1} \expandafter\clist_map_break: \fi }
  \iffontchar\font\dm_code:n{#1} #1 \else \dmmissing { \dm_code:n{#1} } \fi \group_end: }
\protected\def\dmtext#1{ \leavevmode \tl_map_function:nN {#1} \dm_char:n }
\protected\def\dmwide#1{ \leavevmode \penalty0~ \dmtext{#1} }
\protected\def\dmmissing#1{ \leavevmode
  { \fboxsep=1pt \fbox { \normalfont\ttfamily\tiny U+\int_to_Hex:n {#1} } } \dmcut }
\protected\def\dmscript#1#2{ \leavevmode \group_begin:
  \IfFontExistsTF {Noto~Sans~#1} { \fontspec {Noto~Sans~#1} [Script=#1] \XeTeXlinebreaklocale "th"~ #2 }
    { \seq_set_split:Nnn \l_tmpa_seq {~} {#2} \seq_map_inline:Nn \l_tmpa_seq { \dmtext{##1}~ } \unskip }
  \group_end: }
\protected\def\dmrtl#1#2{ \leavevmode \beginR \dmscript{#1}{#2} \endR }
\pdfstringdefDisableCommands { \let\dmtext\use:n \let\dmwide\use:n \let\dmmissing\use_none:n
  \let\dmscript\use_ii:nn \let\dmrtl\use_ii:nn \let\dmbreak\use_none:n \let\dmcut\use_none:n }
\ExplSyntaxOff`;
