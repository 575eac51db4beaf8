// The names that LaTeX has for signs. A sign without one stays as it is, which MathJax reads too.
import type { Piece } from './pieces.js'

/** Each sign is followed by its command's name. */
const commands = (list: string): [string, string][] =>
  list
    .trim()
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 1), `\\${entry.slice(1)}`])

export const GREEK = new Map([
  ...commands(`αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa
    λlambda μmu \u00b5mu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega
    ϝdigamma ΓGamma ΔDelta ∆Delta ΘTheta ϴTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \u2126Omega
    ∂partial ∇nabla ıimath ȷjmath`),
  // LaTeX has no names for those that look like Latin letters.
  ...[...'ΑΒΕΖΗΙΚΜΝΟΡΤΧο'].map((letter, index): [string, string] => [letter, 'ABEZHIKMNOPTXo'.charAt(index)]),
])

export const LARGE_SIGNS = new Map(
  commands(`∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ⨌iiiint ∮oint ⋀bigwedge ⋁bigvee ⋂bigcap ⋃bigcup ⨀bigodot ⨁bigoplus
    ⨂bigotimes ⨄biguplus ⨆bigsqcup`),
)

/** What can follow `\left` and `\right`. */
export const BRACKETS = new Map([
  ...[...'()[]|/'].map((sign): [string, string] => [sign, sign]),
  ['∣', '|'],
  ...commands(`{{ }} ‖| ∥| ⟨langle ⟩rangle \u2329langle \u232arangle \u3008langle \u3009rangle <langle >rangle
    ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil \\backslash ↑uparrow ↓downarrow ↕updownarrow`),
])

const BY_ROLE: [Piece['role'], [string, string][]][] = [
  ['term', [...BRACKETS]],
  ['opening', [...BRACKETS].filter(([sign]) => /[([{⟨\u2329\u3008⌊⌈]/.test(sign))],
  ['word', [...LARGE_SIGNS]],
  [
    'term',
    [
      ...commands(`∞infty ∅emptyset ℏhbar ℓell ℘wp ℵaleph ℶbeth ∀forall ∃exists ∄nexists ¬neg …ldots ⋯cdots ⋮vdots
        ⋱ddots ∠angle ∡measuredangle △triangle □square ■blacksquare ∎blacksquare ◊lozenge ⊤top √surd ♠spadesuit
        ♣clubsuit ♡heartsuit ♢diamondsuit ♭flat ♮natural ♯sharp ∁complement ℧mho ✓checkmark ## $$ %% && __`),
      ['^', '\\hat{}'],
      ['ⅆ', '\\mathrm{d}'],
      ['ⅅ', '\\mathrm{D}'],
      ['ⅇ', '\\mathrm{e}'],
      ['ⅈ', '\\mathrm{i}'],
      ['ⅉ', '\\mathrm{j}'],
    ],
  ],
  [
    'relation',
    [
      ...[...'=<>:'].map((sign): [string, string] => [sign, sign]),
      ['∶', ':'],
      ['≔', ':='],
      ['≢', '\\not\\equiv'],
      ['⊄', '\\not\\subset'],
      ...commands(`≤le ≥ge ≠ne ⩽leqslant ⩾geqslant ≦leqq ≧geqq ≪ll ≫gg ≈approx ∼sim ~sim ≃simeq ≅cong ≡equiv ∝propto
        ≐doteq ≜triangleq ≍asymp ≲lesssim ≳gtrsim ≺prec ≻succ ⪯preceq ⪰succeq ≼preccurlyeq ≽succcurlyeq ≮nless ≯ngtr
        ≰nleq ≱ngeq ≁nsim ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊊subsetneq ⊋supsetneq ⊈nsubseteq
        ⊑sqsubseteq ⊒sqsupseteq ⊏sqsubset ⊐sqsupset ⊢vdash ⊣dashv ⊨models ⊥perp ⟂perp ∥parallel ∦nparallel ∣mid ∤nmid
        ⋈bowtie ∴therefore ∵because →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto
        ⟶longrightarrow ⟵longleftarrow ⟷longleftrightarrow ⟹Longrightarrow ⟸Longleftarrow ⟺Longleftrightarrow
        ⟼longmapsto ↑uparrow ↓downarrow ↕updownarrow ⇑Uparrow ⇓Downarrow ↗nearrow ↘searrow ↙swarrow ↖nwarrow
        ↪hookrightarrow ↩hookleftarrow ⇀rightharpoonup ↼leftharpoonup ⇌rightleftharpoons ⇄rightleftarrows ⇝leadsto`),
    ],
  ],
  [
    'operation',
    [
      ...[...'-−–‐'].map((sign): [string, string] => [sign, '-']),
      ['+', '+'],
      ['*', '*'],
      ['∗', '*'],
      ...commands(`±pm ∓mp ×times ÷div ⋅cdot ·cdot ∙cdot •bullet ∘circ ⋆star ⋄diamond ∧land ∨lor ∩cap ∪cup ∖setminus
        ⊎uplus ⊓sqcap ⊔sqcup ⊕oplus ⊖ominus ⊗otimes ⊘oslash ⊙odot ⊛circledast †dagger ‡ddagger ≀wr ⋉ltimes ⋊rtimes`),
    ],
  ],
  ['punctuation', [...',;'].map((sign) => [sign, sign])],
]

const RAISED: Record<string, string> = { "'": "'", '’': "'", '′': "'", '″': "''", '‴': "'''", '°': '^\\circ' }
const SIGNS = new Map(BY_ROLE.flatMap(([role, signs]) => signs.map(([sign, tex]) => [sign, { tex, role }])))

export function pieceOfSign(sign: string): Piece {
  const raised = RAISED[sign]
  if (raised) return { tex: raised, role: 'term', hasScripts: true }
  return { role: 'term', tex: GREEK.get(sign) ?? sign, ...SIGNS.get(sign), isTall: LARGE_SIGNS.has(sign) }
}

export const FUNCTIONS = new Set(
  `arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min Pr
  sec sin sinh sup tan tanh`.split(/\s+/),
)
