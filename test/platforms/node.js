// Run by Node with the provider active. Without it, Node has no single DES.
const assert = require("assert"), crypto = require("crypto");
const hex = digits => Buffer.from(digits, "hex");
const run = (cipher, data) => Buffer.concat([cipher.setAutoPadding(false).update(data), cipher.final()]);

// FIPS 81, table C1.
const key = hex("0123456789abcdef"), iv = hex("1234567890abcdef");
const text = Buffer.from("Now is the time for all ");
const sealed = hex("e5c7cdde872bf27c43e934008c389c0f683788499a7c05f6");
assert.deepEqual(run(crypto.createCipheriv("des-cbc", key, iv), text), sealed);

// Long enough for every kernel. Under three equal keys, Triple-DES is DES.
const long = crypto.randomBytes(8 * 1500), key3 = Buffer.concat([key, key, key]);
const triple = run(crypto.createCipheriv("des-ede3-cbc", key3, iv), long);
assert.deepEqual(run(crypto.createDecipheriv("des-cbc", key, iv), triple), long);

// The key wrap draws random bytes from the host.
const wrapped = crypto.createCipheriv("des3-wrap", key3, Buffer.alloc(0)).update(text);
assert.deepEqual(crypto.createDecipheriv("des3-wrap", key3, Buffer.alloc(0)).update(wrapped), text);
const {privateKey} = crypto.generateKeyPairSync("rsa", {modulusLength: 1024});
const pem = privateKey.export({type: "pkcs1", format: "pem", cipher: "des-cbc", passphrase: "walnut"});
assert(crypto.createPrivateKey({key: pem, passphrase: "walnut"}).equals(privateKey));

console.log(`DES works in Node ${process.versions.node} on ${process.platform}`);
