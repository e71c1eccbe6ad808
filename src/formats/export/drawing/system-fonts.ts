// Fonts for Chinese, Japanese and Korean are too large to ship, so the computer's own are borrowed.
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create, type Font } from 'fontkit';

export interface SystemFont {
  path: string;
  bytes: Buffer;
  font: Font;
  /** Its name, if the file holds several fonts. */
  member?: string;
}

const FOLDERS = [
  '/usr/share/fonts',
  '/usr/local/share/fonts',
  join(homedir(), '.local/share/fonts'),
  join(homedir(), '.fonts'),
  '/System/Library/Fonts',
  '/Library/Fonts',
  join(homedir(), 'Library/Fonts'),
  ...(process.env.WINDIR ? [join(process.env.WINDIR, 'Fonts')] : []),
  ...(process.env.LOCALAPPDATA ? [join(process.env.LOCALAPPDATA, 'Microsoft/Windows/Fonts')] : []),
];

/** By the start of a file's name. Those with all three scripts come first, so that one font usually does. */
const KNOWN_FILES = [
  /^(NotoSans(CJK\w*|SC|TC|JP|KR)|SourceHanSans\w*)(-Regular)?\./i,
  /^(wqy-|Arial Unicode|arialuni|DroidSansFallback)/i,
  /^(msyh|msjh|YuGothR|meiryo|msgothic|malgun|simsun|gulim)\./i,
  /^(Hiragino Sans GB|AppleSDGothicNeo|AppleGothic|STHeiti)/i,
  /^(NanumGothic\.|ipa\w*g|TakaoP?Gothic|VL-P?Gothic|UnDotum\.|uming|ukai)/i,
];

let unread: string[] | undefined;
const opened: SystemFont[] = [];

/** The first that has this letter. Files are read only as far as is needed. */
export function systemFontFor(letter: string): SystemFont | undefined {
  const hasIt = ({ font }: SystemFont) => font.hasGlyphForCodePoint(letter.codePointAt(0)!);
  unread ??= knownFiles();
  while (!opened.some(hasIt) && unread.length > 0) opened.push(...fontIn(unread.shift()!));
  return opened.find(hasIt);
}

function knownFiles(): string[] {
  const files = FOLDERS.flatMap(filesIn).filter((path) => /\.(tt[fc]|ot[fc])$/i.test(path));
  return KNOWN_FILES.flatMap((pattern) => files.filter((path) => pattern.test(basename(path))).sort());
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** A font that cannot be read or embedded is passed over, and its letters are reported as lacking. */
function fontIn(path: string): SystemFont[] {
  try {
    const bytes = readFileSync(path);
    const file = create(bytes);
    const font = 'fonts' in file ? file.fonts[0] : file;
    font.hasGlyphForCodePoint(0);
    font.createSubset().encode();
    return [{ path, bytes, font, member: ('fonts' in file && font.postscriptName) || undefined }];
  } catch {
    return [];
  }
}
