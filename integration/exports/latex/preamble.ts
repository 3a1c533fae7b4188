import { fonts } from './preamble-fonts.ts';

const packages = String.raw`% Written by docmoor. Run xelatex until it no longer asks to be run again.
\documentclass[10pt,a4paper]{article}
\usepackage[hmargin=25mm,vmargin=26mm,headheight=14pt]{geometry}
\usepackage[table]{xcolor}
\usepackage{amsmath,amssymb}
\usepackage{fontspec,graphicx,array,longtable,booktabs,multicol,fancyhdr,refcount}
\usepackage[colorlinks,allcolors=dmaccent,linktoc=all]{hyperref}
\usepackage{bookmark}
% Keeps the destinations that only other documents link to.
\special{dvipdfmx:config C 0x0010}
\definecolor{dmaccent}{HTML}{1D4F91}
\definecolor{dmmuted}{HTML}{5B6470}
\definecolor{dmrule}{HTML}{C9CED6}
\definecolor{dmcode}{HTML}{F5F5F2}
\definecolor{dmsignature}{HTML}{E9EFF8}
\definecolor{dmnote}{HTML}{1D4F91}
\definecolor{dmtip}{HTML}{1E6B3C}
\definecolor{dmimportant}{HTML}{6B3A9B}
\definecolor{dmwarning}{HTML}{96580A}
\definecolor{dmdanger}{HTML}{A82424}
\makeatletter`;

const page = String.raw`
\linespread{1.08}
\raggedright\raggedbottom\frenchspacing
\parskip=.55em plus 1pt
\clubpenalty=9000 \widowpenalty=9000
\pagestyle{fancy}\fancyhf{}
\renewcommand\headrulewidth{0pt}
\fancyhead[L]{\dm@running{\dmpagetitle}}
\fancyhead[R]{\dm@running{\nouppercase\leftmark}}
\fancyfoot[C]{\dm@running{\thepage}}
\newcommand\dm@running[1]{\dm@fit{.48\headwidth}{\sffamily\footnotesize\textcolor{dmmuted}{#1}}}
\newcommand\dm@fit[2]{\sbox\z@{#2}\ifdim\wd\z@>#1\relax\resizebox{#1}{!}{\usebox\z@}\else\usebox\z@\fi}
\newcommand\dm@heading{\normalfont\sffamily\bfseries\raggedright}
% A table starts a new page by itself if its first row does not fit, which would leave its heading behind.
\newcommand\dm@room{\par\if@nobreak\else\penalty0
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<7\baselineskip\newpage\fi\fi}
\renewcommand\section{\dm@room\@startsection{section}1{0pt}{-3.2ex plus -1ex}{.8ex}{\dm@heading\Large}}
\renewcommand\subsection{\dm@room\@startsection{subsection}2{0pt}{-2.4ex plus -1ex}{.4ex}{\dm@heading\large}}
\renewcommand\subsubsection{\dm@room\@startsection{subsubsection}3{0pt}{-1.8ex plus -1ex}{.1ex}{\dm@heading}}
\renewcommand\@pnumwidth{2.4em}\renewcommand\@tocrmarg{3.4em}
\renewcommand\l@section[2]{\addpenalty\@secpenalty\addvspace{.4em}\@dottedtocline1{0em}{2em}{\bfseries#1}{#2}}
\renewcommand\l@subsection{\@dottedtocline2{2em}{3em}}
\renewcommand\l@subsubsection{\@dottedtocline3{5em}{3.8em}}
\newcommand\dmtitle{\hypersetup{pdftitle=\dmpagetitle}\thispagestyle{plain}%
  {\sffamily\large\textcolor{dmmuted}{\dmproject}\par\dm@heading\Huge\dmpagetitle\par}\dmrule}
\newcommand\dmcontents{{\parskip=0pt\hypersetup{linkcolor=black}\tableofcontents}}
\newcommand\dmfrontmatter{\pagenumbering{roman}}
\newcommand\dmmainmatter{\clearpage\pagenumbering{arabic}}
\protected\def\dmanchor#1{\Hy@raisedlink{\hyper@anchorstart{#1}\hyper@anchorend}%
  {\def\@currentHref{#1}\let\@currentlabelname\@empty\label{#1}}}
\newcommand\dmbookmark[2]{\bookmark[level=2,dest=#1]{#2}}`;

const text = String.raw`
\protected\def\dmbreak{\penalty30 }
\protected\def\dmcut{\penalty200 }
\protected\def\dmnewline#1{\leavevmode\unskip\hfil\break\null\ignorespaces}
\newcommand\dmquoted[1]{“#1”}
\newcommand\dmstruck[1]{\leavevmode{\sbox\z@{#1}\rlap{\rule[.5ex]{\wd\z@}{.4pt}}\usebox\z@}\dmcut}
\newcommand\dmtodo{{\fboxsep=0pt\fbox{\makebox[.7em]{\rule{0pt}{.7em}}}}}
\newcommand\dmdone{{\fboxsep=0pt\fbox{\makebox[.7em]{\rule{0pt}{.7em}\raisebox{.15em}{\rule{.4em}{.4em}}}}}}
\newcommand\dmimage[2]{\leavevmode\includegraphics[keepaspectratio,height=.7\textheight,
  width=\ifdim#1pt>\linewidth\linewidth\else#1pt\fi]{#2}}
\newcommand\dmkeep{\par\nobreak\@afterheading}
\newcommand\dm@lead[2]{\par\if@inlabel\else\if@nobreak\else\addvspace{#1}\fi\fi{\leavevmode#2\par}\dmkeep}
\newcommand\dmrubric[1]{\dm@lead{.5em}{\sffamily\bfseries#1}}
\newcommand\dmterm[1]{\dm@lead{0pt}{\bfseries#1}\vskip-.8\parskip}
\newcommand\dmcaption[1]{\dm@lead{0pt}{\sffamily\small\textcolor{dmmuted}{#1\strut}}\vskip-.6\parskip}
\newcommand\dmremark[1]{{\leavevmode\sffamily\small\textcolor{dmmuted}{#1}\par}}
\newcommand\dm@rule[1]{\par{\baselineskip=0pt\leavevmode\textcolor{#1}{\rule{\linewidth}{.5pt}}\par}}
\newcommand\dmrule{\dm@rule{dmrule}}`;

const lists = String.raw`
% LaTeX's own lists stop at a depth of six.
\newenvironment{dmlist}[1]{\global\@listdepth=0
  \list{}{\leftmargin=#1 \labelsep=.5em \labelwidth=\dimexpr\leftmargin-\labelsep\relax
    \topsep=0pt \partopsep=0pt \parsep=.4em \itemsep=0pt}}{\endlist}
\newcommand\dmitem[1]{\item[{#1}]}
\newenvironment{dminset}[1]{\dmlist{#1}\item\relax}{\enddmlist}
\newenvironment{dmaside}[2]{\def\dm@tone{dm#1}\par\addvspace{.3em}\dm@rule\dm@tone\dmkeep\begin{dminset}{#2}}
  {\end{dminset}\nobreak\dm@rule\dm@tone\addvspace{.3em}}
\newcommand\dmasidetitle[1]{\dm@lead{0pt}{\sffamily\bfseries\small\textcolor{\dm@tone}{#1}}}
\def\dm@tone{dmnote}
\ExplSyntaxOn
\let\dmletter\int_to_alph:n \let\dmLetter\int_to_Alph:n \let\dmroman\int_to_roman:n \let\dmRoman\int_to_Roman:n
\ExplSyntaxOff`;

const code = String.raw`
% Each line is a shaded box of its own, so code breaks across pages and stands in any list or cell.
\newdimen\dm@above
\newenvironment{dmcode}[1]{\par\def\dm@shade{dm#1}%
  \if@inlabel\else\if@nobreak\else\addvspace{\csname dm@before#1\endcsname}\fi\fi
  \normalfont\ttfamily\small\baselineskip=0pt \lineskip=0pt \dm@above=3pt}
  {\nobreak\dm@shaded{\setbox\tw@\hbox{\rule{0pt}{3pt}}}}
\def\dm@beforecode{.1em}
\def\dm@beforesignature{.8em}
\newcommand\dm@shaded[1]{\leavevmode#1\rlap{\smash{\textcolor{\dm@shade}{\vrule width\linewidth
  height\dimexpr\ht\tw@+.3pt\relax depth\dp\tw@}}}\kern5pt\box\tw@\par\parskip=0pt }
% The arguments are the line's number, the column that it continues at if it is too long, and its text.
\newcommand\dmline[3]{\dm@shaded{\setbox\tw@\vtop{\hsize=\dimexpr\linewidth-10pt\relax
  \@parboxrestore\raggedright\hangindent=#2\fontdimen2\font
  \ifx\relax#1\relax\else\advance\hangindent2.6em \fi\leavevmode\rule{0pt}{\dimexpr\ht\strutbox+\dm@above}%
  \ifx\relax#1\relax\else\makebox[2.6em][r]{\textcolor{dmmuted}{#1\ \ }}\fi#3\strut}}\dm@above=0pt }
\newcommand\dmkeyword[1]{\textcolor[HTML]{8A2C7E}{#1}}
\newcommand\dmname[1]{\textbf{#1}}
\newcommand\dmtype[1]{\textcolor[HTML]{0E6670}{#1}}
\newcommand\dmstring[1]{\textcolor[HTML]{276B2B}{#1}}
\newcommand\dmconstant[1]{\textcolor[HTML]{9A4A00}{#1}}
\newcommand\dmcomment[1]{\textcolor{dmmuted}{#1}}`;

const tables = String.raw`
\newdimen\dm@table
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{\dimexpr#1\dm@table-2\tabcolsep\relax}}
\newenvironment{dmtable}[1]{\if@inlabel\leavevmode\fi\par\small\dm@table=.995\linewidth \tabcolsep=5pt
  \LTleft=\@totalleftmargin \LTright=\fill \LTpre=.7em \LTpost=.4em \longtable{#1}}{\endlongtable\@minipagefalse}
\newcommand\dmcell[1]{#1\parskip=.3em \@minipagetrue\ignorespaces}
\newcommand\dmrowrule{\arrayrulecolor{dmrule}\specialrule{.3pt}{2pt}{2pt}\arrayrulecolor{black}}`;

const index = String.raw`
\newenvironment{dmindex}{\par\addvspace{2em}\begin{multicols}{2}[\section*{\indexname}\markboth{\indexname}{}%
  \addcontentsline{toc}{section}{\indexname}]\small\parskip=0pt}{\end{multicols}}
\newcommand\dmindexletter[1]{\dm@lead{.8em}{\sffamily\bfseries#1}}
\newcommand\dmindexentry[1]{\par\gdef\dm@page{}\hangindent=1.5em\leavevmode#1}
\newcommand\dmpage[1]{\edef\dm@next{\getpagerefnumber{#1}}%
  \ifx\dm@next\dm@page\else, \hyperref[#1]{\pageref*{#1}}\fi\global\let\dm@page\dm@next}
\makeatother`;

/** Defines every command that the writers use, so that the look can be changed without touching the text. */
export const preamble: string = packages + fonts + page + text + lists + code + tables + index;
