import type { Element } from 'hast';
import { toString as plainText } from 'hast-util-to-string';

const setOf = (names: string): Set<string> => new Set(names.trim().split(/\s+/));

/** What LaTeX, amsmath and amssymb have for formulas. None of these reads a file or defines anything. */
const commands = setOf(`
  alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho varrho
  sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
  frac dfrac tfrac binom sqrt sum prod coprod int iint iiint oint bigcup bigcap bigoplus bigotimes bigvee bigwedge
  arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min
  Pr sec sin sinh sup tan tanh bmod pmod mod operatorname limits
  pm mp times div cdot ast star circ bullet oplus ominus otimes odot cap cup wedge vee land lor lnot neg setminus
  le leq ge geq leqslant geqslant ne neq ll gg equiv approx sim simeq cong propto prec succ preceq succeq not
  in notin ni subset supset subseteq supseteq sqsubseteq mid parallel perp vdash dashv models top bot
  to gets mapsto implies iff leftarrow rightarrow leftrightarrow Leftarrow Rightarrow Leftrightarrow
  longleftarrow longrightarrow Longleftarrow Longrightarrow uparrow downarrow hookrightarrow xrightarrow
  infty partial nabla forall exists emptyset varnothing ell hbar Re Im aleph prime angle triangle square dagger
  dots ldots cdots vdots ddots colon backslash
  left right big Big bigg Bigg bigl bigr Bigl Bigr langle rangle lfloor rfloor lceil rceil lbrace rbrace
  vert Vert lvert rvert lVert rVert
  hat widehat tilde widetilde bar vec dot ddot overline underline overbrace underbrace overset underset stackrel
  mathbb mathbf mathcal mathfrak mathit mathrm mathsf mathtt boldsymbol text textbf textit textrm texttt
  quad qquad displaystyle textstyle boxed begin end`);

const environments = setOf('aligned gathered cases array matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix');

/**
 * A formula as TeX sets it, if it was drawn for the site too and has only known commands. Users' text is
 * never run as TeX, so any other is left to be shown as code.
 */
export function formula(node: Element): string | undefined {
  const { notation, picture } = node.data?.drawing ?? {};
  if (notation !== 'tex' || !picture) return undefined;
  // The forms that stand alone, such as `align`, have twins that stand inside a formula.
  const tex = plainText(node)
    .replace(/\\(?:begin|end)\{equation\*?\}/g, '')
    .replace(/(?<=\\(?:begin|end)\{)(align|gather)\*?\}/g, '$1ed}')
    .replace(/\s+/g, ' ')
    .trim();
  if (!isPlainMath(tex)) return undefined;
  return node.tagName === 'pre' ? `\\[${tex}\\]` : `\\(${tex}\\)`;
}

function isPlainMath(tex: string): boolean {
  // `^^5c` is one more way to write a backslash.
  if (/[^ -~]|\^\^/.test(tex)) return false;
  const named = [...tex.matchAll(/\\(?:begin|end)\b(?:\{(\w+)\})?/g)];
  if (!named.every(({ 1: name = '' }) => environments.has(name))) return false;
  return [...tex.matchAll(/\\([a-z]+)|\\[ !#$%&,:;_{|}]|(\\\\|&)|([\\#$%])/gi)].every(
    ({ 1: command, 2: ofTable, 3: special }) =>
      command ? commands.has(command) : !special && (!ofTable || named.length > 0),
  );
}
