export const controlKeywords = `assert await break case catch continue debug do else finally for if ignore
  in label loop return switch throw try while`.split(/\s+/);

export const declarationKeywords = 'actor class func import include let mixin module object type var'.split(
  ' ',
);

export const modifiers = `async composite flexible implicit persistent private public query shared stable
  system transient weak with`.split(/\s+/);

export const operatorKeywords = 'and debug_show from_candid not or to_candid'.split(' ');

export const constants = ['false', 'null', 'true'];
